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
INSERT INTO "studies" VALUES(1,'own-family');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"df584788a8b493f56a9138308f9ce85b"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "/the-frozen-folder/staircase.py:Staircase", "algorithm": "water-filling", "sampler": "cmaes", "seed": 0, "trial_time": 60.0, "set": {"n": 40}, "evaluations": 40, "trials": 12, "workers": 1, "time": null, "pricing": {"format": "adversary-pricing", "version": 1, "name": "optimized", "algorithm": "water-filling", "denominator": 1000000000000000, "guarantee": "0.585786", "refinement": 2000, "table": [292893218813453, 1000000000000000]}, "code": ["836f082b5bd1", ""], "search_set": {"n": 30}}');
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
INSERT INTO "trial_params" VALUES(1,1,'bend',1.58522645119614513653e+00,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.25, "high": 4.0, "log": false}}');
INSERT INTO "trial_params" VALUES(2,2,'bend',1.34171812931114287081e+00,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.25, "high": 4.0, "log": false}}');
INSERT INTO "trial_params" VALUES(3,3,'bend',1.94929705142250386806e+00,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.25, "high": 4.0, "log": false}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.6424597451175498, "ratio": 0.6424597451175498, "values": {"n": 30, "bend": 0.9152240941472477}, "point": [0.17739309177259938], "instance": null, "evaluations": 40, "seconds": 0.07171851999999035, "kernel_seconds": 0.0014305420000937374}, "failure": "", "elapsed": 2.830731882000009, "finished_at": 1797855081.9731975}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.6424597451175498, "ratio": 0.6424597451175498, "values": {"n": 30, "bend": 0.9420561630622775}, "point": [0.18454831014994066], "instance": null, "evaluations": 40, "seconds": 0.10645888300001616, "kernel_seconds": 0.0014397779997921134}, "failure": "", "elapsed": 3.79447176299999, "finished_at": 1797855082.9369364}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.6424597451175498, "ratio": 0.6424597451175498, "values": {"n": 30, "bend": 0.9678781135793839}, "point": [0.19143416362116905], "instance": null, "evaluations": 40, "seconds": 0.06094619499998544, "kernel_seconds": 0.0011677060001034079}, "failure": "", "elapsed": 3.860908615000028, "finished_at": 1797855083.0033746}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.42459745117549774207e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.42459745117549774207e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,6.42459745117549774207e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-21 12:11:21.978262','2026-12-21 12:11:21.978262');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-21 12:11:22.937256','2026-12-21 12:11:22.937256');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-21 12:11:23.003825','2026-12-21 12:11:23.003825');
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
