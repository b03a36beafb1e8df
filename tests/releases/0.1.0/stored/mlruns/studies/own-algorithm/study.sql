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
INSERT INTO "studies" VALUES(1,'own-algorithm');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"87a55aa9116ed5ee5a68b9de0e224752"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "graphs", "algorithm": "/the-frozen-folder/mine.py:Halves", "sampler": "tpe", "seed": 0, "trial_time": 60.0, "evaluations": 100, "trials": 12, "workers": 1, "time": null, "code": ["", "3fab1fdb57cd"], "set": {"n": 12, "seed": 0}, "search_set": {"n": 12, "seed": 0}}');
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
INSERT INTO "trial_params" VALUES(1,1,'kind',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["general", "bipartite"]}}');
INSERT INTO "trial_params" VALUES(2,1,'density',5.63123365297963585085e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(3,1,'start',220575114.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 0, "high": 2147483647}}');
INSERT INTO "trial_params" VALUES(4,2,'kind',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["general", "bipartite"]}}');
INSERT INTO "trial_params" VALUES(5,2,'density',8.33318116055231872252e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(6,2,'start',390918847.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 0, "high": 2147483647}}');
INSERT INTO "trial_params" VALUES(7,3,'kind',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["general", "bipartite"]}}');
INSERT INTO "trial_params" VALUES(8,3,'density',3.8828577012914844424e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(9,3,'start',240750844.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 0, "high": 2147483647}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"kind": "general"}, "finding": {"guide": 0.5091145833333334, "ratio": 0.5091145833333334, "values": {"n": 12, "seed": 220575114, "kind": "general", "density": 0.5631233652979636}, "point": [0.5701370725532929], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0, "deadline": 19}, {"id": 1, "arrival": 5, "deadline": 15}, {"id": 2, "arrival": 3, "deadline": 17}, {"id": 3, "arrival": 4, "deadline": 13}, {"id": 4, "arrival": 16, "deadline": 21}, {"id": 5, "arrival": 10, "deadline": 12}, {"id": 6, "arrival": 6, "deadline": 14}, {"id": 7, "arrival": 1, "deadline": 11}, {"id": 8, "arrival": 2, "deadline": 9}, {"id": 9, "arrival": 18, "deadline": 20}, {"id": 10, "arrival": 8, "deadline": 23}, {"id": 11, "arrival": 7, "deadline": 22}], "edges": [[0, 3], [0, 4], [0, 8], [0, 9], [0, 10], [1, 7], [2, 5], [2, 7], [2, 8], [3, 7], [3, 11], [6, 8], [7, 8], [7, 10], [9, 10]]}, "evaluations": 100, "seconds": 0.23262004299999717, "kernel_seconds": 0.018952101000024868}, "failure": "", "elapsed": 3.229061583999993, "finished_at": 1797855070.9678426}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"kind": "general"}, "finding": {"guide": 0.5162760416666666, "ratio": 0.5162760416666666, "values": {"n": 12, "seed": 390918847, "kind": "general", "density": 0.8333181160552319}, "point": [0.870353462283591], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 9, "deadline": 17}, {"id": 1, "arrival": 2, "deadline": 11}, {"id": 2, "arrival": 8, "deadline": 23}, {"id": 3, "arrival": 6, "deadline": 21}, {"id": 4, "arrival": 3, "deadline": 14}, {"id": 5, "arrival": 7, "deadline": 22}, {"id": 6, "arrival": 13, "deadline": 19}, {"id": 7, "arrival": 10, "deadline": 18}, {"id": 8, "arrival": 0, "deadline": 15}, {"id": 9, "arrival": 5, "deadline": 20}, {"id": 10, "arrival": 4, "deadline": 12}, {"id": 11, "arrival": 1, "deadline": 16}], "edges": [[0, 4], [1, 4], [1, 5], [1, 7], [1, 8], [1, 9], [1, 10], [2, 10], [3, 4], [3, 5], [3, 8], [3, 10], [4, 6], [4, 8], [4, 10], [4, 11], [6, 8], [7, 11], [8, 9], [8, 10]]}, "evaluations": 100, "seconds": 0.20727278300000762, "kernel_seconds": 0.01879339199993524}, "failure": "", "elapsed": 3.4458996209999952, "finished_at": 1797855071.184683}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {"kind": "general"}, "finding": {"guide": 0.5, "ratio": 0.5, "values": {"n": 12, "seed": 240750844, "kind": "general", "density": 0.38828577012914844}, "point": [0.3758730779212761], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 19, "deadline": 22}, {"id": 1, "arrival": 14, "deadline": 21}, {"id": 2, "arrival": 9, "deadline": 12}, {"id": 3, "arrival": 13, "deadline": 23}, {"id": 4, "arrival": 3, "deadline": 17}, {"id": 5, "arrival": 6, "deadline": 10}, {"id": 6, "arrival": 2, "deadline": 20}, {"id": 7, "arrival": 7, "deadline": 16}, {"id": 8, "arrival": 5, "deadline": 18}, {"id": 9, "arrival": 4, "deadline": 15}, {"id": 10, "arrival": 8, "deadline": 11}, {"id": 11, "arrival": 0, "deadline": 1}], "edges": [[0, 1], [3, 6], [4, 8], [5, 10], [7, 9], [8, 9]]}, "evaluations": 100, "seconds": 0.22766354200001615, "kernel_seconds": 0.01436128400018788}, "failure": "", "elapsed": 3.683929990999985, "finished_at": 1797855071.4227135}');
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
INSERT INTO "trial_values" VALUES(1,1,0,5.0911458333333337034e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,5.16276041666666629659e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,0.5,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-21 12:11:10.969550','2026-12-21 12:11:10.969550');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-21 12:11:11.185262','2026-12-21 12:11:11.185262');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-21 12:11:11.426681','2026-12-21 12:11:11.426681');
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
