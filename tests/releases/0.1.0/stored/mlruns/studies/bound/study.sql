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
INSERT INTO "studies" VALUES(1,'bound');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"953b7b820d0d9a74869e0b027db04c43"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "triangle-stages", "algorithm": "any", "sampler": "qmc", "seed": 0, "trial_time": 60.0, "set": {"batches": 200}, "evaluations": 30, "trials": 12, "workers": 1, "time": null, "code": ["", ""], "search_set": {"batches": 16}}');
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
INSERT INTO "trial_params" VALUES(1,1,'alpha',3.58939179245925943373e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.99, "log": false}}');
INSERT INTO "trial_params" VALUES(2,2,'alpha',8.33547880370169913533e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.99, "log": false}}');
INSERT INTO "trial_params" VALUES(3,3,'alpha',3.65850690770894271253e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.99, "log": false}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.6131385334608768, "ratio": 0.617323894882, "values": {"batches": 16, "alpha": 0.43121250112285725}, "point": [0.4298086746151605], "instance": null, "evaluations": 30, "seconds": 0.07583013600000754, "kernel_seconds": 0.0}, "failure": "", "elapsed": 3.9415733929999988, "finished_at": 1797855052.1282883}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.6316735607654257, "ratio": 0.649405932094, "values": {"batches": 16, "alpha": 0.8695259623481536}, "point": [0.8770673085185241], "instance": null, "evaluations": 30, "seconds": 0.07784447199998112, "kernel_seconds": 0.0}, "failure": "", "elapsed": 4.027748607999996, "finished_at": 1797855052.2144644}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.613138216440281, "ratio": 0.617311131249, "values": {"batches": 16, "alpha": 0.4306022321416425}, "point": [0.42918595116494135], "instance": null, "evaluations": 30, "seconds": 0.08146941999999058, "kernel_seconds": 0.0}, "failure": "", "elapsed": 4.115505348999989, "finished_at": 1797855052.3022199}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.13138533460876766767e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.316735607654256901e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,0.613138216440281,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-21 12:10:52.130112','2026-12-21 12:10:52.130112');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-21 12:10:52.214745','2026-12-21 12:10:52.214745');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-21 12:10:52.304359','2026-12-21 12:10:52.304359');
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
