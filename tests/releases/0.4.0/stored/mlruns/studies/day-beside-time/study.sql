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
INSERT INTO "studies" VALUES(1,'day-beside-time');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"8cff92200fb22deaa300b5edc7198c3d"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "/the-frozen-folder/deliveries.csv", "algorithm": "greedy", "code": ["", ""], "sampler": "tpe", "evaluations": 400, "seed": 0, "restrict": [], "nearness": {"drop": 0.1, "shift": 0.0, "reading": {"wait": "5m", "radius": "3km"}, "digest": "7f8140f7e3bf3642b18b5f925f296a048939ad966c435f7c33099f17817228b6"}, "play_seconds": 0.001206201999981553, "imports": {}, "holds_its_scale": false, "lengthens": false, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"windows": 1}, "search_set": {"windows": 1}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"changes": ""}, "finding": {"guide": 0.7768595041322314, "ratio": 0.7768595041322314, "values": {"changes": "eJxjYICDBgbiQAMJanHpJ9VOXPppDYixC10NMXpIUUcuQDcfn3345MhSBwDIUAeB", "windows": 1}, "point": [], "instance": null, "evaluations": 402, "seconds": 0.24890485900004933, "kernel_seconds": 0.004324492000364444, "trace": [[402, 0.7768595041322314]], "lowest": null, "archive": [{"random": [0.8870967741935484, 0.9032258064516129, 0.926829268292683, 0.9230769230769231, 0.9090909090909091, 0.896551724137931, 0.9322033898305084, 0.9090909090909091, 0.9344262295081968, 0.907563025210084, 0.9166666666666666, 0.9491525423728814, 0.9322033898305084, 0.9, 0.9243697478991597, 0.9043478260869565, 0.9298245614035088, 0.905982905982906, 0.9166666666666666, 0.9105691056910569, 0.9230769230769231, 0.8852459016393442, 0.8793103448275862, 0.9, 0.9, 0.905982905982906, 0.9166666666666666, 0.9152542372881356, 0.907563025210084, 0.8813559322033898, 0.9032258064516129, 0.9090909090909091, 0.8760330578512396, 0.9026548672566371, 0.896551724137931, 0.9152542372881356, 0.8739495798319328, 0.9482758620689655, 0.9256198347107438], "real": 0.9117647058823529, "window": 0}], "unfinished": ""}, "failure": "", "elapsed": 2.424731242000007, "finished_at": 1798609983.7796748}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"changes": ""}, "finding": {"guide": 0.7704918032786885, "ratio": 0.7704918032786885, "values": {"changes": "eJxjYICDBgbiQAMJagmZTao55Oqhpdnoekgxgxz7KAHk2NeAg40uhiIHAJZQB4E=", "windows": 1}, "point": [], "instance": null, "evaluations": 402, "seconds": 0.358999471000061, "kernel_seconds": 0.005978781999488092, "trace": [[402, 0.7704918032786885]], "lowest": null, "archive": [{"random": [0.9105691056910569, 0.8739495798319328, 0.8983050847457628, 0.907563025210084, 0.8907563025210085, 0.8983050847457628, 0.9243697478991597, 0.9152542372881356, 0.9310344827586207, 0.8983050847457628, 0.859504132231405, 0.9137931034482759, 0.9230769230769231, 0.8983050847457628, 0.8983050847457628, 0.9310344827586207, 0.8925619834710744, 0.9354838709677419, 0.896551724137931, 0.9322033898305084, 0.9243697478991597, 0.9217391304347826, 0.905982905982906, 0.9322033898305084, 0.9322033898305084, 0.8833333333333333, 0.896551724137931, 0.9016393442622951, 0.864406779661017, 0.9322033898305084, 0.9, 0.9411764705882353, 0.9166666666666666, 0.9043478260869565, 0.8813559322033898, 0.9090909090909091, 0.8983050847457628, 0.9152542372881356, 0.9256198347107438], "real": 0.9117647058823529, "window": 0}], "unfinished": ""}, "failure": "", "elapsed": 4.609845188999998, "finished_at": 1798609988.1519542}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {"changes": "eJxjYICDBgbiQAMJanHpJ9VOXPppDYixC10NMXpIUUcuQDcfn3345MhSBwDIUAeB"}, "finding": {"guide": 0.7768595041322314, "ratio": 0.7768595041322314, "values": {"changes": "eJxjYICDBgbiQAMJanHpJ9VOXPppDYixC10NMXpIUUcuQDcfn3345MhSBwDIUAeB", "windows": 1}, "point": [], "instance": null, "evaluations": 403, "seconds": 0.20085186400001476, "kernel_seconds": 0.0045939759992279505, "trace": [[403, 0.7768595041322314]], "lowest": null, "archive": [{"random": [0.9, 0.9090909090909091, 0.8666666666666667, 0.9243697478991597, 0.8983050847457628, 0.8907563025210085, 0.9256198347107438, 0.9322033898305084, 0.9043478260869565, 0.905982905982906, 0.8813559322033898, 0.9, 0.9043478260869565, 0.9333333333333333, 0.9166666666666666, 0.926829268292683, 0.9, 0.9090909090909091, 0.8983050847457628, 0.907563025210084, 0.9152542372881356, 0.8907563025210085, 0.8983050847457628, 0.8983050847457628, 0.9166666666666666, 0.8983050847457628, 0.8695652173913043, 0.9152542372881356, 0.8925619834710744, 0.8888888888888888, 0.9322033898305084, 0.9310344827586207, 0.912, 0.8833333333333333, 0.9107142857142857, 0.9243697478991597, 0.9090909090909091, 0.9090909090909091, 0.8983050847457628, 0.9391304347826087], "window": 0}], "unfinished": ""}, "failure": "", "elapsed": 4.815663385999983, "finished_at": 1798609988.357774}');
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
INSERT INTO "trial_values" VALUES(1,1,0,7.76859504132231371009e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,7.70491803278688491829e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,7.76859504132231371009e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:53:03.779675','2026-12-30 05:53:03.779675');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-30 05:53:08.151954','2026-12-30 05:53:08.151954');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-30 05:53:08.357774','2026-12-30 05:53:08.357774');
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
