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
INSERT INTO "studies" VALUES(1,'day-of-graph');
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
INSERT INTO "study_user_attributes" VALUES(1,1,'version','2');
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"0c07cc75279101ed024d34b8f5f7da35"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "/the-frozen-folder/graph.csv", "algorithm": "greedy", "code": ["", ""], "sampler": "tpe", "evaluations": 400, "seed": 0, "restrict": [], "nearness": {"drop": 0.1, "shift": 0.0, "reading": {}, "digest": "e1661bb2ee7fe10025ab9455eef574e64b10772abc544faac6c799521dadf361"}, "play_seconds": 0.000765047999970433, "imports": {}, "holds_its_scale": false, "lengthens": false, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"windows": 1}, "search_set": {"windows": 1}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"changes": ""}, "finding": {"guide": 0.9642857142857143, "ratio": 0.9642857142857143, "values": {"changes": "eJxjYCAaNBCvlCTQgEZTYhcufVjFATILAwE=", "windows": 1}, "point": [], "instance": null, "evaluations": 401, "seconds": 0.34089673699998, "kernel_seconds": 0.004958162998150328, "trace": [[401, 0.9642857142857143]], "lowest": null, "archive": [{"random": [0.9818181818181818, 1.0, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9473684210526315, 0.9824561403508771, 0.9642857142857143, 0.9818181818181818, 0.9642857142857143, 1.0, 0.9824561403508771, 0.9473684210526315, 0.9818181818181818, 0.9473684210526315, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9642857142857143, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9642857142857143, 0.9642857142857143, 0.9473684210526315, 0.9824561403508771, 1.0, 0.9642857142857143, 0.9824561403508771, 0.9824561403508771, 1.0, 0.9473684210526315], "real": 0.9841269841269841, "window": 0}], "unfinished": ""}, "failure": "", "elapsed": 1.9896598450000056, "finished_at": 1798609997.3727782}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"changes": ""}, "finding": {"guide": 0.9454545454545454, "ratio": 0.9454545454545454, "values": {"changes": "eJxjYCAKNGBhN2Cooh2g1K4GNBoMAGwLAwE=", "windows": 1}, "point": [], "instance": null, "evaluations": 401, "seconds": 0.2246291699999574, "kernel_seconds": 0.0034235290006563446, "trace": [[401, 0.9454545454545454]], "lowest": null, "archive": [{"random": [0.9824561403508771, 0.9642857142857143, 0.9473684210526315, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9642857142857143, 0.9824561403508771, 0.9824561403508771, 0.9642857142857143, 1.0, 1.0, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9818181818181818, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9642857142857143, 0.9824561403508771, 1.0, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9642857142857143, 0.9824561403508771, 0.9642857142857143, 0.9824561403508771, 1.0, 1.0, 0.9824561403508771, 0.9824561403508771, 1.0], "real": 0.9841269841269841, "window": 0}], "unfinished": ""}, "failure": "", "elapsed": 4.204285721000019, "finished_at": 1798610002.367146}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {"changes": "eJxjYCAaNBCvlCTQgEZTYhcufVjFATILAwE="}, "finding": {"guide": 0.9473684210526315, "ratio": 0.9473684210526315, "values": {"changes": "eJxjYACDBgZUGhtowMEmpJYcQKl+ogAAQhoDAQ==", "windows": 1}, "point": [], "instance": null, "evaluations": 401, "seconds": 0.17878904299993792, "kernel_seconds": 0.003168685998844012, "trace": [[401, 0.9473684210526315]], "lowest": null, "archive": [{"random": [1.0, 1.0, 0.9473684210526315, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 1.0, 0.9824561403508771, 1.0, 0.9824561403508771, 0.9642857142857143, 0.9824561403508771, 0.9824561403508771, 0.9642857142857143, 0.9642857142857143, 0.9824561403508771, 0.9473684210526315, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9824561403508771, 0.9642857142857143, 0.9824561403508771, 1.0, 0.9642857142857143, 0.9642857142857143, 1.0, 0.9642857142857143, 0.9642857142857143, 0.9824561403508771, 0.9473684210526315, 1.0, 0.9642857142857143], "window": 0}], "unfinished": ""}, "failure": "", "elapsed": 4.406055967000043, "finished_at": 1798610002.5689163}');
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
INSERT INTO "trial_values" VALUES(1,1,0,9.64285714285714301574e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,9.45454545454545436378e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,9.47368421052631526357e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:53:17.372778','2026-12-30 05:53:17.372778');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-30 05:53:22.367146','2026-12-30 05:53:22.367146');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-30 05:53:22.568916','2026-12-30 05:53:22.568916');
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
