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
INSERT INTO "studies" VALUES(1,'bound');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"d8fed94e7270fc5b3d4b403e683bbc0a"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "shell-game", "algorithm": "any", "code": ["", ""], "sampler": "qmc", "evaluations": 10, "seed": 0, "restrict": [], "imports": {}, "holds_its_scale": true, "lengthens": false, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"batches": 32}, "search_set": {"batches": 16}}');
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
INSERT INTO "trial_params" VALUES(1,1,'pools',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [2, 3, 4, 5]}}');
INSERT INTO "trial_params" VALUES(2,1,'hit',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [1, 2]}}');
INSERT INTO "trial_params" VALUES(3,1,'d',5.40529976608601692156e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 1.5, "log": false}}');
INSERT INTO "trial_params" VALUES(4,1,'c',0.152651168896656,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.5, "log": false}}');
INSERT INTO "trial_params" VALUES(5,1,'r',5.74435701827759936932e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(6,2,'pools',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [2, 3, 4, 5]}}');
INSERT INTO "trial_params" VALUES(7,2,'hit',1.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [1, 2]}}');
INSERT INTO "trial_params" VALUES(8,2,'d',7.65446012653410390313e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 1.5, "log": false}}');
INSERT INTO "trial_params" VALUES(9,2,'c',1.63665295112878084182e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.5, "log": false}}');
INSERT INTO "trial_params" VALUES(10,2,'r',2.23182253297418364823e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(11,3,'pools',1.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [2, 3, 4, 5]}}');
INSERT INTO "trial_params" VALUES(12,3,'hit',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [1, 2]}}');
INSERT INTO "trial_params" VALUES(13,3,'d',6.9734565571881834689e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 1.5, "log": false}}');
INSERT INTO "trial_params" VALUES(14,3,'c',3.94141645673662444071e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.5, "log": false}}');
INSERT INTO "trial_params" VALUES(15,3,'r',0.701938156131655,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(16,4,'pools',1.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [2, 3, 4, 5]}}');
INSERT INTO "trial_params" VALUES(17,4,'hit',1.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [1, 2]}}');
INSERT INTO "trial_params" VALUES(18,4,'d',1.33297394528985013728e+00,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 1.5, "log": false}}');
INSERT INTO "trial_params" VALUES(19,4,'c',9.19863984175026405676e-02,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 0.5, "log": false}}');
INSERT INTO "trial_params" VALUES(20,4,'r',9.00538026662543455991e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.01, "high": 1.0, "log": false}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"pools": 2, "hit": 1}, "finding": {"guide": 0.6149785552904442, "ratio": 0.618553828212, "values": {"batches": 16, "pools": 2, "hit": 1, "d": 0.3369133426964211, "c": 0.32318667227774805, "r": 0.6184726093655812}, "point": [0.21940492798417524, 0.6391564740362206, 0.614618797338971], "instance": null, "evaluations": 10, "seconds": 0.0627501649998976, "kernel_seconds": 0.0, "trace": [[1, 0.6164977967334644], [7, 0.6149785552904442]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 6.24800097800005, "finished_at": 1798609813.0085824}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"pools": 2, "hit": 2}, "finding": {"guide": 0.6159439078596919, "ratio": 0.619135530729, "values": {"batches": 16, "pools": 2, "hit": 2, "d": 0.800692796261415, "c": 0.23851588351208164, "r": 0.6650239666340828}, "point": [0.5306663062157148, 0.46635894594302374, 0.6616403703374574], "instance": null, "evaluations": 10, "seconds": 0.09527934099992308, "kernel_seconds": 0.0, "trace": [[1, 0.6415674410450491], [2, 0.6305078998991498], [4, 0.6172474945416518], [8, 0.6159439078596919]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 13.16548586600004, "finished_at": 1798609827.116717}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {"pools": 3, "hit": 1}, "finding": {"guide": 0.6237324715229523, "ratio": 0.631736661528, "values": {"batches": 16, "pools": 3, "hit": 1, "d": 0.40119851792088823, "c": 0.21889608247147116, "r": 0.612443439368017}, "point": [0.26254934088650217, 0.4263185356560636, 0.6085287266343606], "instance": null, "evaluations": 10, "seconds": 0.06487049099996511, "kernel_seconds": 0.0, "trace": [[1, 0.6600886845570691], [2, 0.6304918868653404], [9, 0.6237324715229523]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 13.281301967000104, "finished_at": 1798609827.2325325}');
INSERT INTO "trial_user_attributes" VALUES(7,4,'index','3');
INSERT INTO "trial_user_attributes" VALUES(8,4,'trial','{"index": 3, "knew": 2, "choices": {"pools": 3, "hit": 2}, "finding": {"guide": 0.6156820939495248, "ratio": 0.620744601679, "values": {"batches": 16, "pools": 3, "hit": 2, "d": 0.9484189494353824, "c": 0.1933335299415869, "r": 0.7033147822855831}, "point": [0.6298113754599882, 0.3741500611052794, 0.7003179619046294], "instance": null, "evaluations": 10, "seconds": 0.04677190299992162, "kernel_seconds": 0.0, "trace": [[1, 0.6215161247850818], [2, 0.619238492284444], [9, 0.6156820939495248]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 13.367002637000041, "finished_at": 1798609827.3182275}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.14978555290444206526e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.15943907859691885953e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,6.23732471522952303111e-01,'FINITE');
INSERT INTO "trial_values" VALUES(4,4,0,6.15682093949524777976e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:50:13.008582','2026-12-30 05:50:13.008582');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-30 05:50:27.116717','2026-12-30 05:50:27.116717');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-30 05:50:27.232533','2026-12-30 05:50:27.232533');
INSERT INTO "trials" VALUES(4,3,1,'COMPLETE','2026-12-30 05:50:27.318228','2026-12-30 05:50:27.318228');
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
