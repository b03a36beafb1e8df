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
INSERT INTO "studies" VALUES(1,'own-blueprints');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"b41f344fd6a75465197350a084eff6ad"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "/the-frozen-folder/two_classes.py:TwoClasses", "algorithm": "any", "code": ["dbfa1e647a41", ""], "sampler": "tpe", "evaluations": 20, "seed": 0, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"batches": 32}, "search_set": {"batches": 16}}');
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
INSERT INTO "trial_params" VALUES(1,1,'visitors',3.52651328937792885032e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.9, "log": false}}');
INSERT INTO "trial_params" VALUES(2,1,'first',3.12012351034674284555e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(3,1,'kept',5.63123365297963585085e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(4,2,'visitors',2.7417663656189378285e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.9, "log": false}}');
INSERT INTO "trial_params" VALUES(5,2,'first',6.35550315215279576497e-02,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(6,2,'kept',8.33318116055231872252e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(7,3,'visitors',8.01922959778224919702e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.9, "log": false}}');
INSERT INTO "trial_params" VALUES(8,3,'first',8.4168255576413508745e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(9,3,'kept',3.8828577012914844424e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.6134573812881974, "ratio": 0.618160730959, "values": {"batches": 16, "visitors": 0.4556621049300234, "first": 0.41845787174932014, "kept": 0.377488295625494}, "point": [0.47724953521179225, 0.40939763527702244, 0.3638758840283267], "instance": null, "evaluations": 20, "seconds": 0.343331414999966, "kernel_seconds": 0.0, "trace": [[1, 0.6198500025964638], [4, 0.6195112082308386], [5, 0.6134573812881974]]}, "failure": "", "elapsed": 7.370372999999972, "finished_at": 1798095615.9255974}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.6185553484816171, "ratio": 0.62364097572, "values": {"batches": 16, "visitors": 0.4656554693660347, "first": 0.5399782260095973, "kept": 0.8612075516848933}, "point": [0.48900643454827614, 0.5444202511217748, 0.9013417240943259], "instance": null, "evaluations": 20, "seconds": 0.2479729070000758, "kernel_seconds": 0.0, "trace": [[1, 0.6930191601315365], [3, 0.6483143537842055], [10, 0.6396823144505367], [12, 0.6373677942937128], [14, 0.6301458417449719], [16, 0.6185553484816171]]}, "failure": "", "elapsed": 10.655040006000036, "finished_at": 1798095621.3827918}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.6133755984873516, "ratio": 0.617057020755, "values": {"batches": 16, "visitors": 0.4056207086586647, "first": 0.5595387905454671, "kept": 0.5453466812266833}, "point": [0.4183773043043114, 0.5661542117171856, 0.5503852013629814], "instance": null, "evaluations": 20, "seconds": 0.12488160999987485, "kernel_seconds": 0.0, "trace": [[1, 0.6317879948197086], [2, 0.6264258110896799], [9, 0.6160473819892079], [16, 0.6133755984873516]]}, "failure": "", "elapsed": 10.793969334999929, "finished_at": 1798095621.521721}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.13457381288197378665e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.18555348481617084388e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,6.13375598487351569865e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-24 07:00:15.927635','2026-12-24 07:00:15.927635');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-24 07:00:21.383218','2026-12-24 07:00:21.383218');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-24 07:00:21.542011','2026-12-24 07:00:21.542011');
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
