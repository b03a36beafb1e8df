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
INSERT INTO "studies" VALUES(1,'file');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"3684a8e20fea476d0f13af26bb79a1d0"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "bound.json", "algorithm": "any", "code": ["", ""], "blueprint": {"format": "adversary-blueprint", "version": 1, "stock": {"S1": "1.5"}, "steps": [{"triangle": "S1", "visitors": "0.5", "batches": 4}, {"split": "S1", "into": {"C1S1": "0.5", "C2S1": "0.5"}}, {"arrive": "P11", "size": "0.75", "neighbours": ["C1S1"]}, {"arrive": "P12", "size": "1", "neighbours": ["C1S1", "C2S1"]}, {"depart": "C1S1"}, {"fork": [{"share": "0.5", "steps": [{"arrive": "P22", "size": "0.75", "neighbours": ["C2S1"]}, {"depart": "C2S1"}, {"drop": "P11", "size": "0.25"}, {"keep": "P11", "as": "S1"}, {"drop": "P12", "size": "0.5"}, {"keep": "P12", "as": "S1"}, {"drop": "P22", "size": "0.25"}, {"keep": "P22", "as": "S1"}]}, {"share": "0.5", "steps": [{"arrive": "P22", "size": "0.75", "neighbours": ["C2S1"]}, {"depart": "C2S1"}, {"drop": "P11", "size": "0.25"}, {"keep": "P11", "as": "S1"}, {"drop": "P12", "size": "0.5"}, {"keep": "P12", "as": "S1"}, {"drop": "P22", "size": "0.25"}, {"keep": "P22", "as": "S1"}]}]}]}, "sampler": "tpe", "evaluations": 10, "seed": 0, "restrict": [], "imports": {}, "holds_its_scale": false, "lengthens": false, "climbs": true, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"batches": 5000}, "search_set": {"batches": 16}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.6132356795464572, "ratio": 0.617723743785, "values": {"batches": 16, "numbers": ["75185633/50000000", "268121/400000", "43097229/100000000", "40243787/100000000", "1632069/2500000", "137230879151/125000000000", "3553/5000", "59295949/100000000", "5835401/25000000", "486921/1250000", "5261433/25000000", "1447/5000", "222836/390625", "23110689/100000000", "158549/400000", "5148269/25000000"]}, "point": [], "instance": null, "evaluations": 10, "seconds": 0.15382093600010194, "kernel_seconds": 0.0, "trace": [[1, 0.6306120792974601], [10, 0.6132356795464572]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 1.7836229279999998, "finished_at": 1798151550.3541815}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.6204729837171465, "ratio": 0.626935834954, "values": {"batches": 16, "numbers": ["8588689863/8000000000", "4460494583/8000000000", "12330597/50000000", "26941247/100000000", "4090119/12500000", "17954781/25000000", "173/400", "34019677/100000000", "100027/12500000", "24720983/50000000", "3960259/100000000", "227/400", "36875311/50000000", "18908987/100000000", "5752207/100000000", "28741247/100000000"]}, "point": [], "instance": null, "evaluations": 10, "seconds": 0.09432170000002316, "kernel_seconds": 0.0, "trace": [[1, 0.6306120792974601], [10, 0.6204729837171465]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 2.9376097269999946, "finished_at": 1798151557.8707638}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.6143382023432726, "ratio": 0.618991144991, "values": {"batches": 16, "numbers": ["21163235143/12500000000", "4784180509/6250000000", "15553079/25000000", "30546677/100000000", "132341461/100000000", "2850771/3125000", "649/2500", "11262543/50000000", "31082369/100000000", "49449973/100000000", "3056663/25000000", "1851/2500", "22049723/50000000", "58752219/100000000", "11428309/50000000", "11150157/100000000"]}, "point": [], "instance": null, "evaluations": 10, "seconds": 0.2818520380000109, "kernel_seconds": 0.0, "trace": [[1, 0.6306120792974601], [10, 0.6143382023432726]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 3.23707818999992, "finished_at": 1798151558.1702323}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.13235679546457190802e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.20472983717146542304e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,6.14338202343272632433e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-24 22:32:30.354182','2026-12-24 22:32:30.354182');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-24 22:32:37.870764','2026-12-24 22:32:37.870764');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-24 22:32:38.170232','2026-12-24 22:32:38.170232');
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
