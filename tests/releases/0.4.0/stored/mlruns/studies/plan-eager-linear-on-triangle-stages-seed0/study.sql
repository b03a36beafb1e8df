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
INSERT INTO "studies" VALUES(1,'plan-eager-linear-on-triangle-stages-seed0');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"0ea22d27a7c677e9869ff8ac7d3d49ff"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "triangle-stages", "algorithm": "eager", "code": ["", ""], "pricing": {"format": "adversary-pricing", "version": 1, "name": "linear", "algorithm": "eager", "denominator": 1, "table": [0, 1]}, "sampler": "tpe", "evaluations": 10, "seed": 0, "restrict": [], "imports": {}, "holds_its_scale": false, "lengthens": false, "trials": 2, "trial_time": 60.0, "set": {"n": 600, "stages": 1000}, "search_set": {"n": 500, "stages": 9}}');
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
INSERT INTO "trial_params" VALUES(1,1,'order',5.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["BCD", "BDC", "CBD", "CDB", "DBC", "DCB"]}}');
INSERT INTO "trial_params" VALUES(2,1,'alpha',9.07396915108649393388e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.99, "log": false}}');
INSERT INTO "trial_params" VALUES(3,2,'order',2.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["BCD", "BDC", "CBD", "CDB", "DBC", "DCB"]}}');
INSERT INTO "trial_params" VALUES(4,2,'alpha',6.83870749122739263192e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.99, "log": false}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"order": "DCB"}, "finding": {"guide": 0.6282317091313755, "ratio": 0.6292917365650835, "values": {"n": 500, "stages": 9, "order": "DCB", "alpha": 0.5605429228267459}, "point": [0.561778492680353], "instance": null, "evaluations": 10, "seconds": 0.11321825999999646, "kernel_seconds": 0.08486829799994666, "trace": [[1, 0.6327517954529144], [5, 0.6302779073244565], [7, 0.6288115389243832], [10, 0.6282317091313755]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 11.862176799999986, "finished_at": 1798609637.6128159}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"order": "CBD"}, "finding": {"guide": 0.6046850239391813, "ratio": 0.608926229312197, "values": {"n": 500, "stages": 9, "order": "CBD", "alpha": 0.4821435957026481}, "point": [0.4817791792884164], "instance": null, "evaluations": 10, "seconds": 0.12304335299995728, "kernel_seconds": 0.09713008100004572, "trace": [[1, 0.6327517954529144], [2, 0.6046850239391813]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 12.005285927999978, "finished_at": 1798609637.7559185}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.28231709131375493093e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.04685023939181331975e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:47:17.612816','2026-12-30 05:47:17.612816');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-30 05:47:17.755919','2026-12-30 05:47:17.755919');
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
