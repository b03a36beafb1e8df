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
INSERT INTO "studies" VALUES(1,'Batching-on-open-dec30-c2df');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"e2528511a6e5aa51528148bc62bdcb6b"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "open", "algorithm": "/the-frozen-folder/batching.py:Batching", "code": ["", "b1d84465bdbe"], "sampler": "tpe", "evaluations": 100, "seed": 0, "restrict": ["min-overlap=60"], "max_weight": 10.0, "optimum": "integral", "imports": {}, "holds_its_scale": true, "lengthens": false, "trials": 1, "trial_time": 60.0, "workers": 1, "out": "/the-frozen-folder/attack-weighted.json", "set": {"n": 6, "seed": 0}, "search_set": {"n": 6, "seed": 0}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.05, "ratio": 0.05, "values": {"n": 6}, "point": [], "instance": {"format": "adversary-instance", "version": 2, "vertices": [{"id": 0, "arrival": 56.59083182347604, "deadline": 176.59083182347604}, {"id": 1, "arrival": 56.59083182347604, "deadline": 176.59083182347604}, {"id": 2, "arrival": 68.38657699078173, "deadline": 176.59083182347604}, {"id": 3, "arrival": 68.38657699078173, "deadline": 176.59083182347604}, {"id": 4, "arrival": 68.38657699078173, "deadline": 176.59083182347604}, {"id": 5, "arrival": 68.38657699078173, "deadline": 176.59083182347604}], "edges": [[0, 1, 1], [0, 2, 10], [0, 3, 10], [0, 4, 10], [0, 5, 10], [1, 2, 10], [1, 3, 10], [1, 4, 10], [1, 5, 10]]}, "evaluations": 108, "seconds": 0.7089562769999702, "kernel_seconds": 0.48778184000008196, "trace": [[1, 1.0], [2, 0.397456279809221], [3, 0.2505637684790779], [5, 0.15817779183802594], [35, 0.09523809523809523], [94, 0.05]], "lowest": null, "archive": [{"cell": [4, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyDgBf7wMQ", "levels": "eJz7qrPNngEKvgLZACUeBC0=", "joined": "eJwT4AAAACoAGQ==", "clock": "eJwBQAC//+tstERHhjJA6CqqAfejdEBBzu0wvBGIQBEK6sF+wZBAvbEGCe9owEAaHTgarPfAQKY0MgBuXsJArDJUTZOsxEDBuxzM", "weights": "eJybXZ04a97Rb/YAFHcEqg=="}, {"cell": [4, 1], "guide": 0.8407889354621266, "times": "eJxjYEAGH+yhDAcIxQGlBaC0DJRWgNJKUFoESks4AACWswPS", "levels": "eJw7ljjBgYGhwR6CGRiOAfkAPCQFbQ==", "joined": "eJyTnHqCAQADtwF3", "clock": "eJwBUACv//Olg25LwjJAWBlPQXdnM0BVfE3Y1xM7QPQXlNE+0k5AGVGh+fn1UkCqymo1LdZtQGKDu96j+W1ArWvF8SKydEATVoUPkS+FQOLovuIHOZdA518mKw==", "weights": "eJwrLkjtZL7I48C9UGu7BY+QAwMYfLCXEH8YpcD40b5X5fi9iZEMDgDytwx/"}, {"cell": [2, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxeEAABe/Abg=", "levels": "eJxjZGiwZwRiAAWOAYE=", "joined": "eJxLAAAAYQBh", "clock": "eJxjSNzwinXBDfvz8V2lf5bNdlgP5ElMuQinAQ8tEFg=", "weights": "eJw7EOKuyMDwwR4ADMICrA=="}, {"cell": [4, 3], "guide": 0.7019964816584444, "times": "eJxjYEAGH+yhDAcIxQGlBaC0DJRWgNJKUFoESks4AACWswPS", "levels": "eJyT6UhzYGBosAdhGTCbgQEAMW4EEw==", "joined": "eJyTnHqCAQADtwF3", "clock": "eJwBUACv//Olg25LwjJAWBlPQXdnM0Ar4yno7mxhQJ05haEDv2VALNzw6XCFZ0Alf0WRUPB1QIHb7eULAnZAfYVV6Fy3e0D8Ys0KLrKIQFbvYmBW+phA1WAlzg==", "weights": "eJwrLkjtZL7I48C9UGu7BY+QAwMYfLCXEH8YpcD40b5X5fi9iZEMDgDytwx/"}, {"cell": [5, 0], "guide": 0.05, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgdISUFoNSitAaSUoreIAANbHBJw=", "levels": "eJxjYGiwZwBjVAAAHXIBfw==", "joined": "eJyryzA4xAAABi8B2Q==", "clock": "eJxjYEAF4XzSL7OnqzvgoiGq4gjSsSUXXcVjExwANE8RWg==", "weights": "eJxjYACBD/ZgikHFgVgaAG03A4g="}, {"cell": [5, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgdISUFoBSitBaRUoreYAANZnBJw=", "levels": "eJxjYGiwZwBjVAAAHXIBfw==", "joined": "eJyryzA4xAAABi8B2Q==", "clock": "eJxjWNSfsMDbx4EBSp82yl67VyIQJ93wQlnihVAa0TQAjncnjw==", "weights": "eJxjYACBD/YMJNIA1ekISg=="}, {"cell": [3, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlRaC0gAMANqcCXA==", "levels": "eJxjYGiwZwCDBnsACIIBfw==", "joined": "eJxTYgAAAEYAIw==", "clock": "eJwBMADP/8GCogPw7jpAjkZbqlFBQEC8S+VSKwtDQN6lcqmVhVhAdai3fYLqWUAMq/xRb09bQCVdFiY=", "weights": "eJxjYACBD/YAAicBMA=="}, {"cell": [5, 1], "guide": 0.3710010447938564, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyUFoBSitBaRUoreYAANZHBJw=", "levels": "eJyTXWvoIAvEDEBwpH+rAwiD2ABazAcH", "joined": "eJzzM+z6zAAABdMB/Q==", "clock": "eJz7vLQ5z/uQkcNnKB0h6e9Ynm7soP1Y88W7nESHuZatC5n3pzro3PnwsqA13aG2NfRFzPZqhwAj0UMXLWYTpAFSdyqb", "weights": "eJzb9VxlzWJTNgcGMFDBSe+CqoPRTzJftf7YKOYAAKs2EPk="}, {"cell": [5, 5], "guide": 1.0, "times": "eJxjYEAGH+whNIcDhBaA0hJQWgVKi0BpBiitAKWVoLQMlFZzAADa5wSc", "levels": "eJzbtdzcgQEKdiGxAT7OA7E=", "joined": "eJwz4FBgYAAAAXUAWQ==", "clock": "eJzj97zbW8vm6RDtKn+H62iFA3NTYWTJ2QqHRgvTnW//VDgIH10zUzq5EkIr1zrUtalsXLWizsHm4a3iUxfrHO60Ki6/LFLvsNFoz4/DcvUOMz5Odjqg3uiw2ephif+sRgcABE0skQ==", "weights": "eJxjYAADB2OeFv/vX9gcAA/jA4Q="}, {"cell": [3, 3], "guide": 0.9773632918709796, "times": "eJxjYEAGH+yhDAcIxQGlBaC0iAMANocCXA==", "levels": "eJw7myDjeBaIGYAAABweAxU=", "joined": "eJwrYgAAAOYAcw==", "clock": "eJwBMADP/6h/nr1kzN0/hID3gry9mUD9oIXoWxufQHRSVK53fqxAXNjpPpCZuEAmm4KfQc27QJuFGg0=", "weights": "eJzLfK85V7JH2YEBDFQcACouA4s="}, {"cell": [3, 4], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIJQKlBaA0hwMAN0cCXA==", "levels": "eJxjYGiwZwBjBgYAC34Bfw==", "joined": "eJwLZQAAAKwAVg==", "clock": "eJwBMADP/+tIh5QVC0tArPSVHJG5pkDgiZJlSG3AQNKAYakvG8NA+OBh2U49yEDcZ/gEyirRQEPAGCI=", "weights": "eJxjYACBD/YMUBoADcYCXw=="}, {"cell": [4, 0], "guide": 0.1, "times": "eJxjYEAGH+yhDAcIxQGlRaC0AJSWgNIyDgBgDwMQ", "levels": "eJxjYGiwZwBjCAAAEXoBfw==", "joined": "eJyL5AEAAMAAZg==", "clock": "eJxjWNSfsMDbx4EBRov1T9TuneHwwNCg4nz7HIcL7gYXVBddxEkDAGUnHH4=", "weights": "eJxjYACBD/ZgikHFAUYDABlXAfg="}, {"cell": [4, 4], "guide": 0.9027054260441782, "times": "eJxjYEAGH+yhDAcIxQGlBaC0DJRWgNJKUFoESks4AACWswPS", "levels": "eJyT6UhzYGBosAdhGTCbgQEAMW4EEw==", "joined": "eJyTnHqCAQADtwF3", "clock": "eJwBUACv//Olg25LwjJAWBlPQXdnM0Ar4yno7mxhQJ05haEDv2VALNzw6XCFZ0Alf0WRUPB1QIHb7eULAnZAfYVV6Fy3e0D8Ys0KLrKIQFbvYmBW+phA1WAlzg==", "weights": "eJwrLkjtZL7I46DlkO3kkc/hwAAGH+wlxB9GKTB+tO9VOX5vYiSDAwDwYgxy"}, {"cell": [3, 0], "guide": 0.1, "times": "eJxjYEAGH+yhDAcIJQClOaC0iAMANscCXA==", "levels": "eJxjYGiwZwBjBgYAC34Bfw==", "joined": "eJwrZwAAAPAAeA==", "clock": "eJxjWNSfsMDbx4EBSp82yl67VyLQoeGFssQLoTQMGgDbVBNV", "weights": "eJxjYACBD/ZgikHFAUYDABlXAfg="}, {"cell": [5, 3], "guide": 0.6391619825236609, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJRWgNISUFoGSitBaRUoreYAANanBJw=", "levels": "eJxjYGiwZ0DBEAAALtwC/Q==", "joined": "eJzzM+z6zAAABdMB/Q==", "clock": "eJxjYIuUNfHzdWCA0eov1eLDAhwcXK94zJk1xSFj7wmDBXazHBhqxcSe9M9xaFrDJ7V80UWiaQBj9yYq", "weights": "eJxjYACBD/YMUDq9OMPthMAnOJ8QDQCHNgvb"}], "unfinished": ""}, "failure": "", "elapsed": 3.9591489379999985, "finished_at": 1798609536.0932257}');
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
INSERT INTO "trial_values" VALUES(1,1,0,0.05,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-30 05:45:36.093226','2026-12-30 05:45:36.093226');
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
