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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"4696ccabb9a0e97768dc028532dad553"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "all", "algorithm": "/the-frozen-folder/mine.py:Halves", "code": ["", "a8c7cb0f242d"], "sampler": "tpe", "evaluations": 100, "seed": 0, "restrict": [], "imports": {}, "holds_its_scale": false, "lengthens": false, "draws": 24, "dropped": [], "timed": {"family": "chain", "values": {"k": 4, "m": 7}, "ratio": 0.5}, "trials": 12, "trial_time": 60.0, "workers": 1, "paces": {"open": {"search_scale": {"n": 1200, "seed": 0}, "final_scale": {"n": 1200, "seed": 0}, "evaluations": 100}, "adaptive": {"search_scale": {"unit": 15, "stages": 6}, "final_scale": {"unit": 15, "stages": 25}, "evaluations": 100}, "h-curve": {"search_scale": {"k": 16, "m": 7}, "final_scale": {"k": 31, "m": 62}, "evaluations": 100}, "triangle-stages": {"search_scale": {"n": 21, "stages": 7}, "final_scale": {"n": 32, "stages": 64}, "evaluations": 100}, "ladder": {"search_scale": {"k": 16, "m": 7}, "final_scale": {"k": 30, "m": 60}, "evaluations": 100}, "wide-ladder": {"search_scale": {"k": 16, "m": 7}, "final_scale": {"k": 30, "m": 60}, "evaluations": 100}, "sweep": {"search_scale": {"k": 16, "m": 14}, "final_scale": {"k": 72, "m": 18}, "evaluations": 100}, "layers": {"search_scale": {"last": 27}, "final_scale": {"last": 140}, "evaluations": 100}, "chain": {"search_scale": {"k": 20, "m": 7}, "final_scale": {"k": 33, "m": 66}, "evaluations": 100}, "triangle": {"search_scale": {"n": 64}, "final_scale": {"n": 419}, "evaluations": 100}, "pattern": {"search_scale": {"m": 24}, "final_scale": {"m": 1000}, "evaluations": 100}, "graphs": {"search_scale": {"n": 12, "seed": 0}, "final_scale": {"n": 12, "seed": 0}, "evaluations": 100}}, "set": {}, "search_set": {}}');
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
INSERT INTO "trial_params" VALUES(1,1,'family',6.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "open", "pattern", "sweep", "triangle", "triangle-stages", "wide-ladder"]}}');
INSERT INTO "trial_params" VALUES(2,2,'family',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "open", "pattern", "sweep", "triangle", "triangle-stages", "wide-ladder"]}}');
INSERT INTO "trial_params" VALUES(3,3,'family',3.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "open", "pattern", "sweep", "triangle", "triangle-stages", "wide-ladder"]}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.5625, "ratio": 0.5625, "values": {"n": 5}, "point": [], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0, "deadline": 7}, {"id": 1, "arrival": 1, "deadline": 8}, {"id": 2, "arrival": 2, "deadline": 9}, {"id": 3, "arrival": 3, "deadline": 5}, {"id": 4, "arrival": 4, "deadline": 6}], "edges": [[0, 3], [0, 4], [1, 3], [2, 3]]}, "evaluations": 1, "seconds": 0.03146586299999399, "kernel_seconds": 0.00011241100003189786, "trace": [[1, 0.5625]], "lowest": null, "archive": [{"cell": [4, 4], "guide": 0.5625, "times": "eJxjYEAGH+yhDAcIxQGlBaC0DJRWgNJKUFoESks4AACWswPS", "levels": "eJxjsGIwYTBgsGYwAQAFVQEO", "joined": "eJyTaD3BAAADgwFm"}], "unfinished": ""}, "failure": "", "elapsed": 7.098467605999986, "finished_at": 1798609846.9722114}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.5050357409496556, "ratio": 0.5050357409496556, "values": {"unit": 15, "stages": 6}, "point": [], "instance": null, "evaluations": 1, "seconds": 0.08706076999999368, "kernel_seconds": 0.005584802000043965, "trace": [[1, 0.5050357409496556]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 14.216611065999928, "finished_at": 1798609863.4801822}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.5013835503886037, "ratio": 0.5348877569739184, "values": {"k": 16, "m": 7, "curve": [[0.0, 1.0], [0.3, 1.0], [0.55, 0.9942434263515293], [0.72, 0.8420402653954806], [0.84, 0.9379905964253187], [0.92, 0.6947488038156912], [0.97, 0.448573290236244], [1.0, 0.18907576728333356]]}, "point": [1.0, 1.0, 0.9942434263515293, 0.8420402653954806, 0.9379905964253187, 0.6947488038156912, 0.448573290236244, 0.18907576728333356], "instance": null, "evaluations": 100, "seconds": 0.34637732300006974, "kernel_seconds": 0.24210155999946892, "trace": [[1, 0.5021471190298143], [4, 0.5021006944182256], [12, 0.5020470291432947], [15, 0.5020394184360044], [19, 0.5017345860474809], [38, 0.5017169235972777], [59, 0.501713007152395], [77, 0.5013835503886037]], "lowest": {"ratio": 0.531883750066834, "values": {"k": 16, "m": 7, "curve": [[0.0, 0.9896593667024357], [0.3, 1.0], [0.55, 0.9539126222234725], [0.72, 0.8756866165884788], [0.84, 0.7077072907881597], [0.92, 0.5818250105877852], [0.97, 0.4653988598363856], [1.0, 0.19533971738933473]]}, "instance": null}, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 14.63487488599992, "finished_at": 1798609863.898443}');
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
INSERT INTO "trial_values" VALUES(1,1,0,0.5625,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,5.05035740949655642673e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,5.0138355038860371593e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:50:46.972211','2026-12-30 05:50:46.972211');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-30 05:51:03.480182','2026-12-30 05:51:03.480182');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-30 05:51:03.898443','2026-12-30 05:51:03.898443');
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
