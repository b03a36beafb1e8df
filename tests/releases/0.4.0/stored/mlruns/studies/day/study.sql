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
INSERT INTO "studies" VALUES(1,'day');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"9ed141d41b34b9dea6cfba80b1ecb613"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "/the-frozen-folder/trips.csv", "algorithm": "greedy", "code": ["", ""], "sampler": "tpe", "evaluations": 300, "seed": 0, "restrict": [], "nearness": {"drop": 0.1, "shift": 60.0, "reading": {"wait": "5m", "radius": "3km", "weight": "distance-saved"}, "digest": "d742847b0d85124cf7b2ed6fa426676124827caa59a196d43b7aad4f9cd8d1e3"}, "play_seconds": 0.002175185000005746, "imports": {}, "holds_its_scale": false, "lengthens": false, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"windows": 1}, "search_set": {"windows": 1}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {"changes": ""}, "finding": {"guide": 0.6846259816496807, "ratio": 0.6846259816496807, "values": {"changes": "eJxtUD0LwjAULIKDiuAHKEgHdRB0sK3gpD+uP64dRDd1cnLoViyogwgS7+RCo/jgci+Xl5fLS4wx3nfEXCCbBEjL83jt1Oyls8bq5ECaL16UPWP3kQYwALLyflwgj5DUVVNTT8YBZ0twVd5Yn/zxbrWd/N/FuTj4qR9juUKfgZ+6+wD3wLnjjXe7SE7gOXgEFPLBfVsNt848Uie30Rcn8sP8pT4V6ZzLBFg5c7XwNGMbvt7hfELkkXT6u6gXowMcsc+cd+2/QuVcNtifv2s+njhP+pnKx1B3mLeAJnDTf/mfNx2Ew2w=", "windows": 1}, "point": [], "instance": null, "evaluations": 303, "seconds": 0.28049623699996573, "kernel_seconds": 0.01044084099930842, "trace": [[303, 0.6846259816496807]], "lowest": null, "archive": [{"random": [0.7926278473895629, 0.8209497179152365, 0.85589408493411, 0.8715100081082335, 0.8409386541113872, 0.8136689929688941, 0.8639109879342639, 0.8394613309941885, 0.8760400678180785, 0.8176504280284835, 0.8431680482905206, 0.8540337470675416, 0.8462050325744951, 0.871405687498344, 0.8073321520308461, 0.8003565470083753, 0.7914790105996358, 0.8577238897584356, 0.8465216532850429, 0.8612670494859415, 0.8233617903473379, 0.8314579877127478, 0.8066300393875918, 0.773876700594194, 0.8667266787701465, 0.8320949762355031, 0.8173551875414823, 0.8220968581223526, 0.808376062713807], "real": 0.8204248597648888, "window": 0}], "unfinished": ""}, "failure": "", "elapsed": 2.631641957000056, "finished_at": 1798609970.2760544}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {"changes": ""}, "finding": {"guide": 0.6791922010611995, "ratio": 0.6791922010611995, "values": {"changes": "eJx1UbsKwkAQXFERGwsfWIj4goAgWCiI6Mfl49LYKvaKoGnsFKyMs8lscjlwYNjd2/eeiEiUJAmEzMFPpofKvZSQ2lHhz1GjvLBOC3xC19g1c4eUbt4IdHqkvqD8luKOOl3HXoArJ0f7H9h7A44ZZ3sNvHovvL/pC1gnpm2oM7/vzWdQn87RBL/QdeYpff5Ohq23W4+7LeU/bIeZZP/jvlckv7n1CS1+J8VNjpCaqzt2GNjwZp04tc/c5wF5cu4S809Vb0t29ytjFTfoVc72A7/Lg4Q=", "windows": 1}, "point": [], "instance": null, "evaluations": 303, "seconds": 0.27641943300000094, "kernel_seconds": 0.010300576000190631, "trace": [[303, 0.6791922010611995]], "lowest": null, "archive": [{"random": [0.7972772004490192, 0.7805840888152865, 0.8517306682161333, 0.8686271236649722, 0.7929002551150753, 0.804125591719634, 0.8284834692310026, 0.8385655980653691, 0.8617897187727899, 0.9030999572848655, 0.8190335723318031, 0.8106574539914545, 0.8095409453511394, 0.8054318748816439, 0.8080245620873299, 0.8299504558550481, 0.8249763244795926, 0.8491507757174159, 0.856018861053621, 0.8200879866033437, 0.8290080241504189, 0.8525115155593834, 0.8596765808396033, 0.8344447952851185, 0.8160656753885712, 0.8297954549971079, 0.849650725600771, 0.836653098353463, 0.8463914496720714], "real": 0.8204248597648888, "window": 0}], "unfinished": ""}, "failure": "", "elapsed": 4.69485627600011, "finished_at": 1798609975.1007547}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {"changes": "eJxtUD0LwjAULIKDiuAHKEgHdRB0sK3gpD+uP64dRDd1cnLoViyogwgS7+RCo/jgci+Xl5fLS4wx3nfEXCCbBEjL83jt1Oyls8bq5ECaL16UPWP3kQYwALLyflwgj5DUVVNTT8YBZ0twVd5Yn/zxbrWd/N/FuTj4qR9juUKfgZ+6+wD3wLnjjXe7SE7gOXgEFPLBfVsNt848Uie30Rcn8sP8pT4V6ZzLBFg5c7XwNGMbvt7hfELkkXT6u6gXowMcsc+cd+2/QuVcNtifv2s+njhP+pnKx1B3mLeAJnDTf/mfNx2Ew2w="}, "finding": {"guide": 0.6356096274158194, "ratio": 0.6356096274158194, "values": {"changes": "eJxVkU8LQUEUxSclJYoFooQUSR5WJB/ufTixoCywEBGxsSApxeY5xzuTMfV79965/+dtgyAwxvgmPP5QSgeM4DuF/j8fdd6fAWPc+zY+eRBX/utX3zfOYU72v+5XdoEHlsh7B+EpqtYF9KA/IBOQ9EdVa6Q+d8iWbFKFPtGMtJ/aZ6H4kvJJSbMlZcdAWXl2xo30CrjpDTKKWav+QT081bnIZgz7Npyaae1s9+c9a9eUWwc73D0Ub3vz9AHfZqxd7b62zhUUoK+c+W3fqZNj6ToxZK65j5AzMIDO2SOg6bxbSv9kDxibg/0BPo3wHg==", "windows": 1}, "point": [], "instance": null, "evaluations": 302, "seconds": 0.2430419959999881, "kernel_seconds": 0.004549877999806995, "trace": [[302, 0.6356096274158194]], "lowest": null, "archive": [{"random": [0.8385781301867336, 0.8072343673832285, 0.8296719275894061, 0.8458675092131148, 0.7923273638575923, 0.7716531240844153, 0.812533621280665, 0.8278143865315628, 0.8176672348155929, 0.8581640387054718, 0.7983432279961222, 0.8382492085303717, 0.8532581285671663, 0.8578454424437749, 0.7760291327437127, 0.789886992248522, 0.8078083880043065, 0.8299086881797546, 0.8358888765662065, 0.8343756234126178, 0.8386552490518835, 0.842697920916238, 0.8416392970752915, 0.8047200692076338, 0.8604099757957673, 0.877557235258903, 0.8165298296140884, 0.8322461050306439, 0.8330647737658002, 0.8935654769559246], "window": 0}], "unfinished": ""}, "failure": "", "elapsed": 4.943200845000092, "finished_at": 1798609975.3491008}');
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
INSERT INTO "trial_values" VALUES(1,1,0,6.84625981649680692697e-01,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,6.79192201061199485323e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,6.35609627415819389284e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:52:50.276054','2026-12-30 05:52:50.276054');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-30 05:52:55.100755','2026-12-30 05:52:55.100755');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-30 05:52:55.349101','2026-12-30 05:52:55.349101');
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
