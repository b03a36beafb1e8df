BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('v3.2.0.a');
CREATE TABLE studies (
	study_id INTEGER NOT NULL, 
	study_name VARCHAR(512) NOT NULL, 
	PRIMARY KEY (study_id)
);
INSERT INTO "studies" VALUES(1,'pattern');
CREATE TABLE study_directions (
	study_direction_id INTEGER NOT NULL, 
	direction VARCHAR(8) NOT NULL, 
	study_id INTEGER NOT NULL, 
	objective INTEGER NOT NULL, 
	PRIMARY KEY (study_direction_id), 
	UNIQUE (study_id, objective), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "study_directions" VALUES(1,'MINIMIZE',1,0);
CREATE TABLE study_system_attributes (
	study_system_attribute_id INTEGER NOT NULL, 
	study_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (study_system_attribute_id), 
	UNIQUE (study_id, "key"), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
CREATE TABLE study_user_attributes (
	study_user_attribute_id INTEGER NOT NULL, 
	study_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (study_user_attribute_id), 
	UNIQUE (study_id, "key"), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "study_user_attributes" VALUES(1,1,'version','1');
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"6bf2a6c71589728df67939b09fe377e6"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "pattern", "algorithm": "water-filling", "code": ["", ""], "pricing": {"format": "adversary-pricing", "version": 1, "name": "optimized", "algorithm": "water-filling", "denominator": 1000000000000000, "guarantee": "0.585786", "refinement": 2000, "table": [292893218813453, 1000000000000000]}, "sampler": "tpe", "evaluations": 300, "seed": 0, "restrict": ["max-degree=3"], "imports": {}, "holds_its_scale": false, "lengthens": false, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"m": 15625}, "search_set": {"m": 24}}');
CREATE TABLE trial_heartbeats (
	trial_heartbeat_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	heartbeat DATETIME NOT NULL, 
	PRIMARY KEY (trial_heartbeat_id), 
	UNIQUE (trial_id), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
CREATE TABLE trial_intermediate_values (
	trial_intermediate_value_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	step INTEGER NOT NULL, 
	intermediate_value FLOAT, 
	intermediate_value_type VARCHAR(7) NOT NULL, 
	PRIMARY KEY (trial_intermediate_value_id), 
	UNIQUE (trial_id, step), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
CREATE TABLE trial_params (
	param_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	param_name VARCHAR(512), 
	param_value FLOAT, 
	distribution_json TEXT, 
	PRIMARY KEY (param_id), 
	UNIQUE (trial_id, param_name), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_params" VALUES(1,1,'start',764633858.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 0, "high": 2147483647}}');
INSERT INTO "trial_params" VALUES(2,2,'start',566371366.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 0, "high": 2147483647}}');
INSERT INTO "trial_params" VALUES(3,3,'start',1899696777.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 0, "high": 2147483647}}');
CREATE TABLE trial_system_attributes (
	trial_system_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_system_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
CREATE TABLE trial_user_attributes (
	trial_user_attribute_id INTEGER NOT NULL, 
	trial_id INTEGER, 
	"key" VARCHAR(512), 
	value_json TEXT, 
	PRIMARY KEY (trial_user_attribute_id), 
	UNIQUE (trial_id, "key"), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_user_attributes" VALUES(1,1,'index','0');
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"period": null}, "finding": {"guide": 0.6875, "ratio": 0.6894097222222222, "values": {"period": {"stays": [[-2.128293991088867, 3.0], [0.3665962219238281, 0.9239301681518555], [1.1250925064086914, 0.07123279571533203], [0.16629409790039062, 1.1453886032104492], [1.884495735168457, 1.0300312042236328], [0.8715057373046875, 2.1454763412475586], [-0.49190807342529297, 1.7535181045532227], [0.14898300170898438, 3.0]], "edges": [[0, 1, 0], [0, 2, -1], [0, 5, 0], [2, 3, 0], [4, 4, 1], [4, 5, 0], [6, 6, 1], [6, 7, 0]]}, "m": 120}, "point": [], "instance": null, "evaluations": 301, "seconds": 0.48152962199992544, "kernel_seconds": 0.0334720810011504, "trace": [[16, 0.7666666666666667], [301, 0.6875]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 5.764026733000037, "finished_at": 1798609928.4535153}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"period": null}, "finding": {"guide": 0.6888888888888889, "ratio": 0.6902839506172839, "values": {"period": {"stays": [[1.0015954971313477, 1.6203632354736328], [0.7200450897216797, 2.659316062927246], [-0.1152191162109375, 2.1977615356445312], [0.06944847106933594, 1.364405632019043], [-0.5613107681274414, 2.8283681869506836], [0.9533672332763672, 1.2744016647338867]], "edges": [[0, 0, 1], [0, 1, 0], [2, 3, 0], [3, 4, 0], [3, 5, -1], [4, 5, 0]]}, "m": 120}, "point": [], "instance": null, "evaluations": 301, "seconds": 0.3953674059999912, "kernel_seconds": 0.025751120001359595, "trace": [[16, 0.75], [301, 0.6888888888888889]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 10.547462046000078, "finished_at": 1798609940.6469734}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {"period": {"stays": [[-2.128293991088867, 3.0], [0.3665962219238281, 0.9239301681518555], [1.1250925064086914, 0.07123279571533203], [0.16629409790039062, 1.1453886032104492], [1.884495735168457, 1.0300312042236328], [0.8715057373046875, 2.1454763412475586], [-0.49190807342529297, 1.7535181045532227], [0.14898300170898438, 3.0]], "edges": [[0, 1, 0], [0, 2, -1], [0, 5, 0], [2, 3, 0], [4, 4, 1], [4, 5, 0], [6, 6, 1], [6, 7, 0]]}}, "finding": {"guide": 0.6833333333333333, "ratio": 0.6847592592592593, "values": {"period": {"stays": [[-1.8155498504638672, 3.0], [0.33176136016845703, 1.1899127960205078], [0.7759170532226562, 0.5345382690429688], [0.3357515335083008, 1.2419137954711914], [1.5204486846923828, 1.2960138320922852], [0.5199928283691406, 2.411458969116211], [0.37580108642578125, 2.019500732421875], [0.9787015914916992, 2.8539552688598633], [-2.099371910095215, 3.0], [0.26638221740722656, 1.1156578063964844], [1.0412254333496094, 0.3721170425415039], [0.16637897491455078, 1.4288692474365234], [1.6214532852172852, 1.5824432373046875], [0.8715906143188477, 2.3913440704345703], [-0.0668954849243164, 2.2835474014282227], [0.18059730529785156, 3.0]], "edges": [[0, 1, 0], [0, 10, -1], [0, 11, 0], [2, 3, 0], [2, 8, 1], [2, 11, 0], [4, 5, 0], [4, 6, 0], [4, 6, 2], [6, 7, 0], [8, 9, 0], [8, 10, -1], [10, 11, 0], [12, 12, 1], [12, 13, 0], [14, 14, 1], [14, 15, 0]]}, "m": 120}, "point": [], "instance": null, "evaluations": 301, "seconds": 0.47081754499993167, "kernel_seconds": 0.0359168689993794, "trace": [[2, 0.6875], [301, 0.6833333333333333]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 11.04373984300014, "finished_at": 1798609941.143246}');
CREATE TABLE trial_values (
	trial_value_id INTEGER NOT NULL, 
	trial_id INTEGER NOT NULL, 
	objective INTEGER NOT NULL, 
	value FLOAT, 
	value_type VARCHAR(7) NOT NULL, 
	PRIMARY KEY (trial_value_id), 
	UNIQUE (trial_id, objective), 
	FOREIGN KEY(trial_id) REFERENCES trials (trial_id)
);
INSERT INTO "trial_values" VALUES(1,1,0,0.6875,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.88888888888888883954e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,6.83333333333333348136e-01,'FINITE');
CREATE TABLE trials (
	trial_id INTEGER NOT NULL, 
	number INTEGER, 
	study_id INTEGER, 
	state VARCHAR(8) NOT NULL, 
	datetime_start DATETIME, 
	datetime_complete DATETIME, 
	PRIMARY KEY (trial_id), 
	FOREIGN KEY(study_id) REFERENCES studies (study_id)
);
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:52:08.453515','2026-12-30 05:52:08.453515');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-30 05:52:20.646973','2026-12-30 05:52:20.646973');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-30 05:52:21.143246','2026-12-30 05:52:21.143246');
CREATE TABLE version_info (
	version_info_id INTEGER NOT NULL, 
	schema_version INTEGER, 
	library_version VARCHAR(256), 
	PRIMARY KEY (version_info_id), 
	CHECK (version_info_id=1)
);
INSERT INTO "version_info" VALUES(1,12,'5.1.0');
CREATE UNIQUE INDEX ix_studies_study_name ON studies (study_name);
CREATE INDEX ix_trials_study_id ON trials (study_id);
COMMIT;
