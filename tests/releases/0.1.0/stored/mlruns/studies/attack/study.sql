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
INSERT INTO "studies" VALUES(1,'attack');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"75009878b694e91274ff0a003681070f"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "ladder", "algorithm": "eager", "sampler": "tpe", "seed": 3, "trial_time": 60.0, "pricing": {"format": "adversary-pricing", "version": 1, "name": "power:0.5", "algorithm": "eager", "denominator": 1000000000000, "table": [0, 15625000000, 62500000000, 140625000000, 250000000000, 390625000000, 562500000000, 765625000000, 1000000000000]}, "grid": 8, "set": {"k": 16, "m": 8}, "evaluations": 300, "trials": 12, "workers": 1, "time": null, "code": ["", ""], "search_set": {"k": 16, "m": 8}}');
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
INSERT INTO "trial_params" VALUES(1,1,'late',7.38027967399529916114e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(2,1,'h.0',3.20144401278180446013e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(3,1,'h.1',6.5035241927160214459e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(4,1,'h.2',4.62652766128220704899e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(5,1,'h.3',8.65045957056096437298e-02,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(6,1,'h.4',9.08369068861578310425e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(7,1,'h.5',0.813342905780352,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(8,1,'a.0',1.69331036349706587351e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(9,1,'a.1',6.94568276875883849896e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(10,1,'a.2',8.68574404472981176361e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(11,1,'a.3',5.82997562646205613745e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(12,1,'a.4',9.02278088059861094194e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(13,1,'a.5',8.93872615740106124526e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(14,1,'b.0',1.09547327454901144427e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(15,1,'b.1',3.03542147410510110283e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(16,1,'b.2',7.37031975821462848053e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(17,1,'b.3',0.666453263802201,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(18,1,'b.4',1.65859062708289095589e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(19,1,'b.5',4.91678675433506517933e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(20,2,'late',5.12998499640971217239e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(21,2,'h.0',1.47193628151294664263e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(22,2,'h.1',7.36670404015332347391e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(23,2,'h.2',7.30993020863223486038e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(24,2,'h.3',9.54497519071692113179e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(25,2,'h.4',0.755965633618994,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(26,2,'h.5',5.42317667835711558765e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(27,2,'a.0',7.19443189264762805734e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(28,2,'a.1',9.29274946482193664465e-02,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(29,2,'a.2',3.0536501944607230552e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(30,2,'a.3',2.30028226707117644522e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(31,2,'a.4',7.16075723977071310066e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(32,2,'a.5',1.19634813943111151246e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(33,2,'b.0',3.24289761840127810366e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(34,2,'b.1',0.0458196256597353,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(35,2,'b.2',7.16900779355377326673e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(36,2,'b.3',8.99800676836523538604e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(37,2,'b.4',9.43484324371744120796e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(38,2,'b.5',2.59605863666498626329e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(39,3,'late',9.4061600681336510199e-02,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(40,3,'h.0',8.86543069978111719642e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(41,3,'h.1',4.22444411508032247049e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(42,3,'h.2',0.531382951807765,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(43,3,'h.3',1.36075650339430143098e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(44,3,'h.4',6.11135447020787814231e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(45,3,'h.5',0.934447367037113,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(46,3,'a.0',9.69075427789700905023e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(47,3,'a.1',3.64392902013452646414e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(48,3,'a.2',2.16420616714267821656e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(49,3,'a.3',6.17777519530084306964e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(50,3,'a.4',1.51489941315241849473e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(51,3,'a.5',2.02800664289501941794e-02,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(52,3,'b.0',9.15226289286055316729e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(53,3,'b.1',3.4473480259710731488e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(54,3,'b.2',5.2555683154822407932e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(55,3,'b.3',7.92711452289690532424e-02,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(56,3,'b.4',8.13020792967920069571e-02,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
INSERT INTO "trial_params" VALUES(57,3,'b.5',6.17890510650393243174e-01,'{"name": "FloatDistribution", "attributes": {"step": null, "low": 0.0, "high": 1.0, "log": false}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.6063813799177488, "ratio": 0.6204591947406624, "values": {"k": 16, "m": 8, "late": 0.22649499601856227, "h": [[0.0, 0.12169116101345602], [0.2, 0.8892020929275015], [0.4, 0.8729616795189503], [0.6, 0.7143719293486284], [0.8, 0.9688275930080129], [1.0, 0.7552419515503775]], "a": [[0.0, 0.0], [0.2, 0.0], [0.4, 0.4127778535570933], [0.6, 0.11972282007282678], [0.8, 0.6951596824364605], [1.0, 0.8444264821033507]], "b": [[0.0, 0.4514415834617844], [0.2, 0.3286279598885343], [0.4, 1.0], [0.6, 0.4045087059102166], [0.8, 0.09156702511033626], [1.0, 0.6915823825964521]]}, "point": [0.22649499601856227, 0.12169116101345602, 0.8892020929275015, 0.8729616795189503, 0.7143719293486284, 0.9688275930080129, 0.7552419515503775, 0.0, 0.0, 0.4127778535570933, 0.11972282007282678, 0.6951596824364605, 0.8444264821033507, 0.4514415834617844, 0.3286279598885343, 1.0, 0.4045087059102166, 0.09156702511033626, 0.6915823825964521], "instance": null, "evaluations": 300, "seconds": 0.12441410200000291, "kernel_seconds": 0.02003709199976811}, "failure": "", "elapsed": 6.475577665999992, "finished_at": 1797855041.0099356}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.60700022424619, "ratio": 0.6213751450020644, "values": {"k": 16, "m": 8, "late": 0.27252462270658795, "h": [[0.0, 0.24727703726111194], [0.2, 0.9429541504503927], [0.4, 1.0], [0.6, 1.0], [0.8, 1.0], [1.0, 0.7845296050625739]], "a": [[0.0, 0.26779778113024405], [0.2, 0.0], [0.4, 0.0], [0.6, 0.47993414005373713], [0.8, 0.7196604353047727], [1.0, 0.0]], "b": [[0.0, 0.3266170854576188], [0.2, 0.0], [0.4, 0.22719432818966317], [0.6, 1.0], [0.8, 0.6487939192040466], [1.0, 0.6022901620260966]]}, "point": [0.27252462270658795, 0.24727703726111194, 0.9429541504503927, 1.0, 1.0, 1.0, 0.7845296050625739, 0.26779778113024405, 0.0, 0.0, 0.47993414005373713, 0.7196604353047727, 0.0, 0.3266170854576188, 0.0, 0.22719432818966317, 1.0, 0.6487939192040466, 0.6022901620260966], "instance": null, "evaluations": 300, "seconds": 0.12706204899998852, "kernel_seconds": 0.020356340999938993}, "failure": "", "elapsed": 6.604331758000001, "finished_at": 1797855041.1386898}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.6063479336498614, "ratio": 0.6224955783029134, "values": {"k": 16, "m": 8, "late": 0.16836037580359092, "h": [[0.0, 0.9769987720886182], [0.2, 0.5893230309707946], [0.4, 1.0], [0.6, 0.8939081511614041], [0.8, 0.7919858354199825], [1.0, 1.0]], "a": [[0.0, 1.0], [0.2, 0.17909634856335702], [0.4, 0.0], [0.6, 0.7426031042399447], [0.8, 0.0], [1.0, 0.6707156535973448]], "b": [[0.0, 0.7879982454369421], [0.2, 0.6716302216839927], [0.4, 0.6067080449022343], [0.6, 0.0], [0.8, 0.3368655052417578], [1.0, 0.6570847417134476]]}, "point": [0.16836037580359092, 0.9769987720886182, 0.5893230309707946, 1.0, 0.8939081511614041, 0.7919858354199825, 1.0, 1.0, 0.17909634856335702, 0.0, 0.7426031042399447, 0.0, 0.6707156535973448, 0.7879982454369421, 0.6716302216839927, 0.6067080449022343, 0.0, 0.3368655052417578, 0.6570847417134476], "instance": null, "evaluations": 300, "seconds": 0.1252992119999874, "kernel_seconds": 0.02084922300002745}, "failure": "", "elapsed": 6.732263714999988, "finished_at": 1797855041.2666216}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.06381379917748764007e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,0.60700022424619,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,6.06347933649861392524e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-21 12:10:41.011656','2026-12-21 12:10:41.011656');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-21 12:10:41.139044','2026-12-21 12:10:41.139044');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-21 12:10:41.269189','2026-12-21 12:10:41.269189');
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
