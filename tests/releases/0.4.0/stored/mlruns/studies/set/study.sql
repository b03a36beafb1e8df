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
INSERT INTO "studies" VALUES(1,'set');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"f8502f7ffec2bf189ee29298ef095b16"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "tree", "algorithm": "any", "code": ["", ""], "sampler": "tpe", "evaluations": 100, "seed": 0, "restrict": ["equal-waits"], "max_weight": 10.0, "imports": {}, "holds_its_scale": false, "lengthens": false, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {}, "search_set": {}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"tree": null}, "finding": {"guide": 0.5263157894736842, "ratio": 0.5263157894736843, "values": {"tree": {"stories": [[[0, []], [1, [[0, 1.0]]], [0, null], [2, [[1, 10.0]]], [1, null], [2, null]], [[0, []], [1, [[0, 1.0]]], [0, null], [1, null]]]}}, "point": [], "instance": null, "evaluations": 101, "seconds": 0.22182333800003562, "kernel_seconds": 0.0, "trace": [[101, 0.5263157894736842]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 2.9386886300000015, "finished_at": 1798609954.126908}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"tree": null}, "finding": {"guide": 0.5263157894736842, "ratio": 0.5263157894736843, "values": {"tree": {"stories": [[[0, []], [1, [[0, 1.0]]], [0, null], [1, null]], [[0, []], [1, [[0, 1.0]]], [0, null], [2, [[1, 10.0]]], [1, null], [2, null]]]}}, "point": [], "instance": null, "evaluations": 101, "seconds": 0.37013358000001517, "kernel_seconds": 0.0, "trace": [[101, 0.5263157894736842]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 5.583690088000026, "finished_at": 1798609960.3987424}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {"tree": {"stories": [[[0, []], [1, [[0, 1.0]]], [0, null], [2, [[1, 10.0]]], [1, null], [2, null]], [[0, []], [1, [[0, 1.0]]], [0, null], [1, null]]]}}, "finding": {"guide": 0.5263157894736842, "ratio": 0.5263157894736843, "values": {"tree": {"stories": [[[0, []], [1, [[0, 1.0]]], [0, null], [2, [[1, 10.0]]], [1, null], [2, null]], [[0, []], [1, [[0, 1.0]]], [0, null], [1, null]]]}}, "point": [], "instance": null, "evaluations": 101, "seconds": 0.25509316299996954, "kernel_seconds": 0.0, "trace": [[101, 0.5263157894736842]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 5.873800523, "finished_at": 1798609960.6888506}');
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
INSERT INTO "trial_values" VALUES(1,1,0,5.26315789473684181309e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,5.26315789473684181309e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,5.26315789473684181309e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:52:34.126908','2026-12-30 05:52:34.126908');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-30 05:52:40.398742','2026-12-30 05:52:40.398742');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-30 05:52:40.688851','2026-12-30 05:52:40.688851');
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
