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
INSERT INTO "studies" VALUES(1,'history-pricing-on-ladder-dec30-1902');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"1afda41019fc2bcbc6ee2c2311f9786e"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "ladder", "algorithm": "history", "code": ["", ""], "pricing": {"format": "adversary-pricing", "version": 1, "name": "pricing.json", "algorithm": "history", "denominator": 1000000000000, "guarantee": "0.5903187", "refinement": 10, "knots": ["0", "0.275", "0.45", "0.675", "1"], "table": [[0, 27500000, 191921832247, 559465888949, 1000000000000], [0, 30355265010, 214876066601, 559465888949, 1000000000000], [0, 63997614404, 242401625196, 559465888949, 1000000000000], [0, 63997614404, 214876066601, 559465888949, 1000000000000], [0, 63997614404, 214876066601, 559465888949, 1000000000000]]}, "sampler": "cmaes", "evaluations": 20, "seed": 0, "restrict": [], "imports": {}, "holds_its_scale": true, "lengthens": false, "trials": 1, "trial_time": 60.0, "workers": 1, "out": "/the-frozen-folder/attack.json", "set": {"k": 8, "m": 6}, "search_set": {"k": 8, "m": 6}}');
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
INSERT INTO "trial_params" VALUES(1,1,'late',3.56060386985638688273e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(2,1,'h.0',2.91124834482971439619e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(3,1,'h.1',5.70137072553292822973e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(4,1,'h.2',1.02713291779892190724e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(5,1,'h.3',3.13190567000770747618e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(6,1,'h.4',5.94243491646835320096e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(7,1,'h.5',9.15711137865968805016e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(8,1,'a.0',1.99822668183252449836e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(9,1,'a.1',4.66715616159602109114e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(10,1,'a.2',2.80790931350421768541e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(11,1,'a.3',2.50601693710661321823e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(12,1,'a.4',5.88996860258674370669e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(13,1,'a.5',3.11647770235400689564e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(14,1,'b.0',3.1909115191313941473e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(15,1,'b.1',5.51924931974017707325e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(16,1,'b.2',4.74583721867063101917e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(17,1,'b.3',0.9542243963563,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(18,1,'b.4',8.9378970437137417182e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(19,1,'b.5',7.37489073422439522786e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.6198099880371204, "ratio": 0.6392219218494181, "values": {"k": 8, "m": 6, "late": 0.33285015801508433, "h": [[0.0, 0.2400770544585013], [0.2, 0.7313617164907419], [0.4, 0.0], [0.6, 0.40144725817528376], [0.8, 1.0], [1.0, 1.0]], "a": [[0.0, 0.11876595152344076], [0.2, 0.22176189410762914], [0.4, 0.3207467426945595], [0.6, 0.38707987588250237], [0.8, 0.6921697044600713], [1.0, 0.18186149098257615]], "b": [[0.0, 0.3211424478572266], [0.2, 0.5552360066352933], [0.4, 0.24608936596085068], [0.6, 0.8012033625921499], [0.8, 1.0], [1.0, 0.9416649808494908]]}, "point": [0.33285015801508433, 0.2400770544585013, 0.7313617164907419, 0.0, 0.40144725817528376, 1.0, 1.0, 0.11876595152344076, 0.22176189410762914, 0.3207467426945595, 0.38707987588250237, 0.6921697044600713, 0.18186149098257615, 0.3211424478572266, 0.5552360066352933, 0.24608936596085068, 0.8012033625921499, 1.0, 0.9416649808494908], "instance": null, "evaluations": 20, "seconds": 0.01258028000000877, "kernel_seconds": 0.0010771460000853494, "trace": [[1, 0.6285602429306099], [5, 0.6198099880371204]], "lowest": {"ratio": 0.6391859532191454, "values": {"k": 8, "m": 6, "late": 0.4286428448187839, "h": [[0.0, 0.3332848308553712], [0.2, 0.4492856819474988], [0.4, 0.0], [0.6, 0.7060652908126406], [0.8, 0.8504745918916384], [1.0, 0.8616216484102497]], "a": [[0.0, 0.0], [0.2, 0.2520600251535351], [0.4, 0.030307754915724627], [0.6, 0.2184419925428237], [0.8, 0.6074065606985628], [1.0, 0.04869435817998061]], "b": [[0.0, 0.233765763844722], [0.2, 0.7041890508919606], [0.4, 0.4007252586585936], [0.6, 1.0], [0.8, 1.0], [1.0, 0.6150644933460485]]}, "instance": null}, "archive": [], "unfinished": ""}, "failure": "", "elapsed": 6.861733486999981, "finished_at": 1798609442.370279}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.19809988037120396242e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:44:02.370279','2026-12-30 05:44:02.370279');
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
