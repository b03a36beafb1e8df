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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"74e97100e8d5dfbd30de47acfeb8978a"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "/the-frozen-folder/two_classes.py:TwoClasses", "algorithm": "any", "code": ["dbfa1e647a41", ""], "sampler": "cmaes", "evaluations": 20, "seed": 0, "restrict": [], "imports": {}, "holds_its_scale": true, "lengthens": false, "climbs": true, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"batches": 32}, "search_set": {"batches": 16}}');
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
INSERT INTO "trial_params" VALUES(4,2,'visitors',1.37306298012908362116e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.9, "log": false}}');
INSERT INTO "trial_params" VALUES(5,2,'first',3.31871510300693617345e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(6,2,'kept',5.84819142482151832496e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(7,3,'visitors',3.66048740734974342725e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.9, "log": false}}');
INSERT INTO "trial_params" VALUES(8,3,'first',4.57831292341400852841e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
INSERT INTO "trial_params" VALUES(9,3,'kept',5.79945019865529820535e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.05, "high": 0.95, "log": false}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.6134573812881974, "ratio": 0.618160730959, "values": {"batches": 16, "visitors": 0.4556621049300234, "first": 0.41845787174932014, "kept": 0.377488295625494}, "point": [0.47724953521179225, 0.40939763527702244, 0.3638758840283267], "instance": null, "evaluations": 20, "seconds": 0.16874027899996236, "kernel_seconds": 0.0, "trace": [[1, 0.6198500025964638], [4, 0.6195112082308386], [5, 0.6134573812881974]], "lowest": {"ratio": 0.6177370718573322, "values": {"batches": 16, "visitors": 0.38242074160635736, "first": 0.49915338654753205, "kept": 0.5892802927275648}, "instance": null}, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 2.340612731999954, "finished_at": 1798151601.3796408}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.6154166245022519, "ratio": 0.618274581047, "values": {"batches": 16, "visitors": 0.35886295262052503, "first": 0.4032437542953917, "kept": 0.32596366228350604}, "point": [0.3633681795535589, 0.3924930603282131, 0.30662629142611786], "instance": null, "evaluations": 20, "seconds": 0.16361992600002395, "kernel_seconds": 0.0, "trace": [[1, 0.6502120258760861], [3, 0.6348859114183071], [9, 0.6263475281951518], [12, 0.6187551781941361], [18, 0.6177416430427716], [19, 0.6154166245022519]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 4.195831983999938, "finished_at": 1798151606.5772173}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.6134972093511464, "ratio": 0.61730547078, "values": {"batches": 16, "visitors": 0.4120197005413911, "first": 0.7720371451098617, "kept": 0.7120118351064454}, "point": [0.4259055300486954, 0.802263494566513, 0.7355687056738283], "instance": null, "evaluations": 20, "seconds": 0.17550128600009884, "kernel_seconds": 0.0, "trace": [[1, 0.6156245476519383], [4, 0.6135225847006432], [16, 0.6134972093511464]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 4.388415703999954, "finished_at": 1798151606.7698014}');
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
INSERT INTO "trial_values" VALUES(2,2,0,6.15416624502251874417e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,6.13497209351146377542e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-24 22:33:21.379641','2026-12-24 22:33:21.379641');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-24 22:33:26.577217','2026-12-24 22:33:26.577217');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-24 22:33:26.769801','2026-12-24 22:33:26.769801');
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
