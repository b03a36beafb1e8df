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
INSERT INTO "studies" VALUES(1,'forked');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"6043cccb88ecccc17954b784ec7d5571"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "forked-stages", "algorithm": "any", "sampler": "tpe", "seed": 0, "trial_time": 60.0, "set": {"stocks": 1, "classes": 2, "batches": 32}, "evaluations": 60, "trials": 12, "workers": 1, "time": null, "code": ["", ""], "search_set": {"batches": 16}}');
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
INSERT INTO "trial_params" VALUES(1,1,'forks',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [1, 2]}}');
INSERT INTO "trial_params" VALUES(2,1,'pools',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["ends", "runs"]}}');
INSERT INTO "trial_params" VALUES(3,1,'start',672571621.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 0, "high": 2147483647}}');
INSERT INTO "trial_params" VALUES(4,2,'forks',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [1, 2]}}');
INSERT INTO "trial_params" VALUES(5,2,'pools',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["ends", "runs"]}}');
INSERT INTO "trial_params" VALUES(6,2,'start',1519830509.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 0, "high": 2147483647}}');
INSERT INTO "trial_params" VALUES(7,3,'forks',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": [1, 2]}}');
INSERT INTO "trial_params" VALUES(8,3,'pools',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["ends", "runs"]}}');
INSERT INTO "trial_params" VALUES(9,3,'start',1960196710.0,'{"name": "IntDistribution", "attributes": {"log": false, "step": 1, "low": 0, "high": 2147483647}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"forks": 1, "pools": "ends"}, "finding": {"guide": 0.6119075237201969, "ratio": 0.615819678898, "values": {"batches": 16, "stocks": 1, "classes": 2, "forks": 1, "pools": "ends", "survivors": [0.7068267063304233, 0.29317329366957656], "shares": [0.4533823647177254, 0.5466176352822747], "partners": [0.7068267077273106, 0.0, 0.2931732962882569, 0.0, 0.0, 0.7068267108996337, 0.0, 0.29317329421539534], "kept": [0.20372123703616468, 1.182574428985482, 0.0, 0.9105479493326856, 0.7689210135230368, 0.31879281842266705]}, "point": [0.7067973860690302, 0.29310260392996956, 0.4478609744623489, 0.5420380154366411, 0.7068267077273106, 0.0, 0.2931732962882569, 0.0, 0.0, 0.7068267108996337, 0.0, 0.29317329421539534, 0.0679070790120549, 0.394191476328494, 0.0, 0.30351598311089517, 0.2563070045076789, 0.10626427280755568], "instance": null, "evaluations": 60, "seconds": 0.1272866179999994, "kernel_seconds": 0.0}, "failure": "", "elapsed": 2.900095698000001, "finished_at": 1797855061.3462799}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"forks": 1, "pools": "ends"}, "finding": {"guide": 0.6125193687678518, "ratio": 0.616527486582, "values": {"batches": 16, "stocks": 1, "classes": 2, "forks": 1, "pools": "ends", "survivors": [0.8050917283950831, 0.1949082716049168], "shares": [0.18033665472670676, 0.8196633452732932], "partners": [9.437871527895694e-07, 0.8050907846079304, 8.557422320529855e-06, 0.19489971418259627, 0.8051031529438207, 0.0, 0.19490729740054177, 9.742043750403698e-07], "kept": [1.8440544147736269, 0.04701162369745228, 0.011376216506459317, 1.038952205616959, 0.657215092875899, 1.7165064739575452e-06]}, "point": [0.805072235618645, 0.19482775438035485, 0.1720572269966735, 0.8178417629023164, 9.437871527895694e-07, 0.8050907846079304, 8.557422320529855e-06, 0.19489971418259627, 0.8051031529438207, 0.0, 0.19490729740054177, 9.742043750403698e-07, 0.6146848049245422, 0.015670541232484094, 0.0037920721688197725, 0.34631740187231963, 0.21907169762529966, 5.721688246525151e-07], "instance": null, "evaluations": 60, "seconds": 0.07629287900002168, "kernel_seconds": 0.0}, "failure": "", "elapsed": 2.9869547349999834, "finished_at": 1797855061.4331424}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {"forks": 1, "pools": "ends"}, "finding": {"guide": 0.6118930005847362, "ratio": 0.615748126218, "values": {"batches": 16, "stocks": 1, "classes": 2, "forks": 1, "pools": "ends", "survivors": [0.7033415467999949, 0.2966584532000051], "shares": [0.5014203677137037, 0.4985796322862963], "partners": [5.0043213339550147e-14, 0.7033415467999449, 1.545463960403323e-14, 0.2966584531999897, 0.703341546799993, 1.9507271155148396e-15, 0.29665845320001377, 0.0], "kept": [0.9937263302226557, 0.7151847213279791, 0.30165422666917474, 0.2903847834227127, 1.1218678149279235, 1.5565390502122328e-13]}, "point": [0.7033118779877937, 0.2965881120112062, 0.4963842098118219, 0.493514780087168, 5.0043213339550147e-14, 0.7033415467999449, 1.545463960403323e-14, 0.2966584531999897, 0.703341546799993, 1.9507271155148396e-15, 0.29665845320001377, 0.0, 0.33124211007421855, 0.23839490710932634, 0.10055140888972491, 0.09679492780757089, 0.37395593830930784, 5.188463500707443e-14], "instance": null, "evaluations": 60, "seconds": 0.08728769900000088, "kernel_seconds": 0.0}, "failure": "", "elapsed": 3.087869992999998, "finished_at": 1797855061.5340557}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.11907523720196855343e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.12519368767851846158e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,6.11893000584736168612e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-21 12:11:01.348598','2026-12-21 12:11:01.348598');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-21 12:11:01.433630','2026-12-21 12:11:01.433630');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-21 12:11:01.536606','2026-12-21 12:11:01.536606');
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
