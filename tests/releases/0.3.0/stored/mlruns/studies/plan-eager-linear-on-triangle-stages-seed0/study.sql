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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"407be37667d6f922a93dd4c906e59f41"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "triangle-stages", "algorithm": "eager", "code": ["", ""], "pricing": {"format": "adversary-pricing", "version": 1, "name": "linear", "algorithm": "eager", "denominator": 1, "table": [0, 1]}, "sampler": "tpe", "evaluations": 10, "seed": 0, "restrict": [], "imports": {}, "holds_its_scale": false, "lengthens": false, "climbs": true, "trials": 2, "trial_time": 60.0, "set": {"n": 600, "stages": 1000}, "search_set": {"n": 500, "stages": 9}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"order": "DCB"}, "finding": {"guide": 0.6282317091313875, "ratio": 0.6292917365650947, "values": {"n": 500, "stages": 9, "order": "DCB", "alpha": 0.5605429228267459}, "point": [0.561778492680353], "instance": null, "evaluations": 10, "seconds": 0.05208021999999346, "kernel_seconds": 0.024976613000035286, "trace": [[1, 0.6327517954529269], [5, 0.6302779073244674], [7, 0.6288115389243955], [10, 0.6282317091313875]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 5.51974141900007, "finished_at": 1798151453.180884}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"order": "CBD"}, "finding": {"guide": 0.6046850239391915, "ratio": 0.6089262293122081, "values": {"n": 500, "stages": 9, "order": "CBD", "alpha": 0.4821435957026481}, "point": [0.4817791792884164], "instance": null, "evaluations": 10, "seconds": 0.07449676700002783, "kernel_seconds": 0.047256483999944976, "trace": [[1, 0.6327517954529269], [2, 0.6046850239391915]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 5.606031032000033, "finished_at": 1798151453.2671733}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.28231709131387483502e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.04685023939191546027e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-24 22:30:53.180884','2026-12-24 22:30:53.180884');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-24 22:30:53.267173','2026-12-24 22:30:53.267173');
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
