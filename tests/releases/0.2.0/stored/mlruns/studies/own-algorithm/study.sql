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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"071104e7a04e520fe4b28bea3e16ea75"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "all", "algorithm": "/the-frozen-folder/mine.py:Halves", "code": ["", "3fab1fdb57cd"], "sampler": "tpe", "evaluations": 100, "seed": 0, "paces": {"adaptive": {"search_scale": {"unit": 15, "stages": 20}, "final_scale": {"unit": 15, "stages": 25}, "evaluations": 100}, "h-curve": {"search_scale": {"k": 4, "m": 7}, "final_scale": {"k": 22, "m": 44}, "evaluations": 100}, "ladder": {"search_scale": {"k": 4, "m": 7}, "final_scale": {"k": 23, "m": 46}, "evaluations": 100}, "wide-ladder": {"search_scale": {"k": 4, "m": 7}, "final_scale": {"k": 24, "m": 48}, "evaluations": 100}, "triangle-stages": {"search_scale": {"n": 4, "stages": 7}, "final_scale": {"n": 25, "stages": 50}, "evaluations": 100}, "chain": {"search_scale": {"k": 4, "m": 7}, "final_scale": {"k": 28, "m": 56}, "evaluations": 100}, "layers": {"search_scale": {"last": 8}, "final_scale": {"last": 103}, "evaluations": 100}, "graphs": {"search_scale": {"n": 12, "seed": 0}, "final_scale": {"n": 12, "seed": 0}, "evaluations": 100}}, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {}, "search_set": {}}');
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
INSERT INTO "trial_params" VALUES(1,1,'family',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "triangle-stages", "wide-ladder"]}}');
INSERT INTO "trial_params" VALUES(2,2,'family',4.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "triangle-stages", "wide-ladder"]}}');
INSERT INTO "trial_params" VALUES(3,3,'family',2.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "triangle-stages", "wide-ladder"]}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.5027904437733233, "ratio": 0.5027904437733233, "values": {"unit": 15, "stages": 20}, "point": [], "instance": null, "evaluations": 1, "seconds": 1.2463332390007054, "kernel_seconds": 0.09364282300066407, "trace": [[1, 0.5027904437733233]]}, "failure": "", "elapsed": 14.53979158400034, "finished_at": 1798009100.6593907}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.516062268987298, "ratio": 0.5232467885528292, "values": {"k": 4, "m": 7, "late": 0.2751565825456089, "h": [[0.0, 0.2029494973988706], [0.2, 0.7952241060190095], [0.4, 0.9060648936935659], [0.6, 0.789145247616367], [0.8, 0.828993746460333], [1.0, 0.7802116094685866]], "a": [[0.0, 0.03698167761106774], [0.2, 0.028085187855902936], [0.4, 0.133835833991158], [0.6, 0.13120384985294664], [0.8, 0.12828743169157913], [1.0, 0.5531936178168569]], "b": [[0.0, 0.9802050766933889], [0.2, 0.9292644561163227], [0.4, 0.797784723270103], [0.6, 0.5009346448450815], [0.8, 0.1722513375662179], [1.0, 0.19276221062341709]]}, "point": [0.2751565825456089, 0.2029494973988706, 0.7952241060190095, 0.9060648936935659, 0.789145247616367, 0.828993746460333, 0.7802116094685866, 0.03698167761106774, 0.028085187855902936, 0.133835833991158, 0.13120384985294664, 0.12828743169157913, 0.5531936178168569, 0.9802050766933889, 0.9292644561163227, 0.797784723270103, 0.5009346448450815, 0.1722513375662179, 0.19276221062341709], "instance": null, "evaluations": 1, "seconds": 0.012764770000103454, "kernel_seconds": 0.0013489800003299024, "trace": [[1, 0.516062268987298]]}, "failure": "", "elapsed": 22.468154425000648, "finished_at": 1798009115.308733}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {"kind": "general"}, "finding": {"guide": 0.59375, "ratio": 0.59375, "values": {"n": 12, "seed": 0, "kind": "general", "density": 0.5631233652979636}, "point": [0.5701370725532929], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0, "deadline": 14}, {"id": 1, "arrival": 8, "deadline": 20}, {"id": 2, "arrival": 4, "deadline": 17}, {"id": 3, "arrival": 6, "deadline": 10}, {"id": 4, "arrival": 5, "deadline": 19}, {"id": 5, "arrival": 11, "deadline": 13}, {"id": 6, "arrival": 7, "deadline": 15}, {"id": 7, "arrival": 1, "deadline": 18}, {"id": 8, "arrival": 2, "deadline": 9}, {"id": 9, "arrival": 21, "deadline": 22}, {"id": 10, "arrival": 12, "deadline": 16}, {"id": 11, "arrival": 3, "deadline": 23}], "edges": [[0, 4], [0, 8], [1, 3], [1, 7], [1, 8], [2, 7], [2, 8], [3, 7], [6, 8], [7, 10]]}, "evaluations": 1, "seconds": 0.014079436000429268, "kernel_seconds": 0.00024769499941612594, "trace": [[1, 0.59375]]}, "failure": "", "elapsed": 22.566390040999977, "finished_at": 1798009115.4069686}');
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
INSERT INTO "trial_values" VALUES(1,1,0,5.02790443773323270093e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,0.516062268987298,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,0.59375,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-23 06:58:20.934826','2026-12-23 06:58:20.934826');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-23 06:58:35.309560','2026-12-23 06:58:35.309560');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-23 06:58:35.407896','2026-12-23 06:58:35.407896');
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
