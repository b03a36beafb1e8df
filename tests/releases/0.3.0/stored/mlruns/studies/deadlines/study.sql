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
INSERT INTO "studies" VALUES(1,'deadlines');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"9b990e3e428f36be8c0a161686c923b1"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "open", "algorithm": "/the-frozen-folder/urgent.py:MostUrgent", "code": ["", "eeeb0379bcc2"], "sampler": "tpe", "evaluations": 400, "seed": 0, "restrict": ["equal-waits"], "imports": {}, "holds_its_scale": true, "lengthens": false, "climbs": true, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"n": 30, "seed": 0}, "search_set": {"n": 30, "seed": 0}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.5, "ratio": 0.5, "values": {"n": 30, "seed": 0}, "point": [], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0, "deadline": 1.7602498996352836}, {"id": 1, "arrival": 0.4400624749088209, "deadline": 2.2003123745441044}, {"id": 2, "arrival": 0.8801249498176418, "deadline": 2.6403748494529253}, {"id": 3, "arrival": 1.3201874247264627, "deadline": 3.080437324361746}], "edges": [[0, 1], [0, 2], [0, 3], [1, 2]]}, "evaluations": 400, "seconds": 0.7881689490000099, "kernel_seconds": 0.01076251099914316, "trace": [[1, 0.5]], "lowest": null, "archive": [{"cell": [4, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyDgBf7wMQ", "levels": "eJxjsGGwYQACAALYAHk=", "joined": "eJyrOgEAAb4BQw==", "clock": "eJxjYICA6RIVTmaTZtvzOISwxm9Yan+6OOfloulr7XdxReTJbttu/0Dg279Vs/bZJ4g2Vqi5H7QPUGov/O5w2B4AuZAZUg=="}, {"cell": [6, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyUFoBSitBaRUorQalNaC0FpTWgdJ6DgB/7gZI", "levels": "eJxjsGGAQCgAAAtQAPE=", "joined": "eJyztz9z5sOHAwcAFU0Fdw==", "clock": "eJxjYICAzK4vyakGLXYTT62Kcpg027675m6RF5Bm+9Qmm7lhqT2z9wLNPCB9qG4H76bpa+33X78ouR1Ib9nT1aa+bbu9ceZ0Hi0gHZFvOnf7rH3216WdlHcB6TtSy7n03A/aSxeu9dUH0lx1m90YHA/be13Z2ckIpAF36jbV"}, {"cell": [2, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxeEAABe/Abg=", "levels": "eJxjsGGwAQAA9AB5", "joined": "eJxLAAAAYQBh", "clock": "eJxjYIAAxsec2mt/hDg8TZS6eWrtV4c4lVQWzs1fHQCK7AsT"}, {"cell": [8, 4], "guide": 0.5, "times": "eJxNzTsOgkAABNAtKSksLCiIIcYYYwBR8IMscjGP7BEseCRM82aqCWGd36DEmYQpN8x44pklK9ZseOOTPd8cGDlxy5w7FtzzwCMvvLJlxzsffM1+l//RZvjYi1P8A7i9E8w=", "levels": "eJxjsGFgYABhBECIIJEAHigBaQ==", "joined": "eJzTYACCOQxMDAwLQAQMMB5gEGBgY2BwYGAB8hJApAODBVgFAGAXA2I=", "clock": "eJwBQAG//nCzm8Wmr+LAg06n+Wx+4sAx/ByJJ1LiwGQvlaU9PuLAvJV2vDw+4sDVa3cJd3TgwL5LEekWdODAVSGdXIBJ4MDR5hwd3ULgwH+UkqyXFuDAsscKya0C4MAKLuzfrALgwEYI2lnOcdzARnMlAOEb3MCLS1hgdmXbwERVh27WgNrA/F62fDac2cC2aOWKlrfYwG5yFJn20tfAJ3xDp1bu1sAEAVuuBnzWwOCFcrW2CdbAvAqKvGaX1cCYj6HDFiXVwFKZ0NF2QNTACqP/39Zb08CgMUb15gTSwHy2XfyWktHAWDt1A0cg0cBM9wXdg1LQwHxmLW2BCc/AYt5OIPttzcBKVnDTdNLLwDDOkYbuNsrA0E/iR8i2x8C0xwP7QRvGwJo/Ja67f8TAgrdGYTXkwsAKaKwhYHfBwISSBV9BErHApV6xFg=="}, {"cell": [5, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgdISUFoBSitBaRUorQalNaC0lgMAJJoFbg==", "levels": "eJxjsGFgYABhMAAABTYAeQ==", "joined": "eJzTYCrkYmFgAAADlACq", "clock": "eJxjYICA+jKjX0/nVDgcOL9W/nx8u8MBLsmuIOcOhwOZ0YxxQLphZf3krRHTHBasENh8K2qaw4OvUx3XrJ3t4OA211CkaY6Dw4lixUTWhQ4M0/n+ONotdDigd/+mC5AW0PRQPhG5zMHBP7jKmWWlAwDj0y1f"}, {"cell": [3, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0iAMANocCXA==", "levels": "eJxjsGGwYWAAAAHmAHk=", "joined": "eJwLYAAAAKIAUQ==", "clock": "eJxjYICAl9+Fls1nM3HQb0pb80S82EHh+OHCfu4Sh/nfVHJ+epc6rFAR5d81sdkBAHdZEag="}, {"cell": [9, 4], "guide": 0.5, "times": "eJxNzjkKAkEURdEfGhoYGBiIiIiI2M5zl7O9q1qySzDo02Alp96PbsT/+5Y+qabFNrvsc8IZ5yy44I4HHnnimRcmXmvznQ/3p814sWKHPQ445IhjTrnkimtuuOWepQ69WW/cbIb+0J+b3rfN+NiNVfoBrL8dGg==", "levels": "eJxjYAACGyhGJXHKAAAx5AHh", "joined": "eJxjYACDBwwMCgwMBgwMHAwMTCCBA2ABIE+GgYGFARkwAqUcGBgSGBgEIFKMDWABIM8CrIOBAQDXwgTJ", "clock": "eJxjYICAAt7z6xerb3BIvSCfsRpIR00uUNgMpP3DDt7YBaRdJIUmHgLS1XXhfmvUD0DlDziIH2nh2wqkr3yZ8WcbkIaoP+BwavvLLfuAtGz3g2m91icc3uh+/zYRSO+8wBs+DUj7xs8LPClxyiFi3z/f12GnHdJl4714p55xaLot7xwoeN7BXfbA/J3qFxx+bBX2DRW76FD71Nk7betFBxbREs/ykEsOQiVXXGdOuuwwefupHStv3XB4YssfO+vJHQdPa8ZfIq/uOOiFlW65t+Oug1Dhy7wV7fccLnbHahaF3XeIvvzi41yhBw5nHyidZ6p64ND2fL/t1rUPHBzexaxJf/jA4d+Xn1JSog8dNv2e1nnG46GDIOfFNMMNDx1axLhdpok/clin9ah/7aZHDlmG9f/inz1yULOQyRWSeuzAI5iVrlD+2OHhy+2JelceOxw7xBpjY/jEYc3s4DCvvicOk0oWBkS8fuJgEtKzU6LmqQOX7q3NajefOrxj1VhnYvbM4cq90hVOk585tN199+3/1GcO6xQEPX/MeuEAAJt7ylo="}, {"cell": [7, 4], "guide": 0.5, "times": "eJxNxjkOQFAAANFfKhUKhUJERETEvlT+/U/jCAqvMM2bEP49t4kfCVPmLNlx4MiJM09mLFixZsOWPReu3Ljz4BVfMkUK1Q==", "levels": "eJxjYAACGyhGIQEMwgDx", "joined": "eJxjYGBgbhBgZhBgaGBgY1BgZChgYmBgAAAU6gHA", "clock": "eJxjYICAAt7z6xerb3DIso8yWA2kUwqfbtgEpLd7sDTvBNJcCsqhB4D0PcYEoPwBh71ilUybgLTN49mPNgPpXev3HdoKpCHqDzgkbBF+swdIP574Marb+oTDpCb+Lf1A2rFYl3cKkJa+HH38mMQph/9CF2a8CDvt8DzIJYtr6hmHLZd0eP0Ezzv4dAa8365+wWHCxm8VwWIXHZoubkhM2XrRoexjlldpyCWHGMP70tMnXXa4U3K1b/mtGw73bOSWTH9yxwEAJWxgUQ=="}, {"cell": [4, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyDgBf7wMQ", "levels": "eJxjsGEAQwADyADx", "joined": "eJxTbAEAAMgApg==", "clock": "eJxjYIAA83nzRVeHsznKrg4RPmFt7Djt3s+Il+vMHZlNZyVuqrZxPKXhd2S5m72jQEG51d7b7o5nOL3u+op6OQIAj7kW1Q=="}, {"cell": [3, 4], "guide": 0.6666666666666666, "times": "eJxjYEAGH+yhDAcIxQGlBaC0iAMANocCXA==", "levels": "eJxjsGGwYWAAAAHmAHk=", "joined": "eJwrZwAAAPAAeA==", "clock": "eJxb0cigXHQj2rGkVsseRDtWhkSD6FsFKyaD6GU5l9aD6OKMP6dBNAAO7xcu"}, {"cell": [8, 5], "guide": 1.0, "times": "eJxNzTsOglAURdFXWlpYWFAYYwgxxIh8/QBPmZhDZggULBNvs+6uTgj/N4+euLLhljsmPDLlmRcWLFmz5Z1P9hxXv1HveeCJGXNeeWPFhh0ffHHgb+9tn+GjGSY9xQXkzRPM", "levels": "eJxjsGHAhFgAAEZ4Alk=", "joined": "eJxjYWBQYGBkYOBgYHAAYQYmBgYBBoYGBpwAACupAUg=", "clock": "eJxjYICA0rqUhdc/FtpD6Eb7DXvFig6/6oLyJ9oLzdvb6Zs3zX49WHyWfa2vc9o/jbn2PnfzoyzT59v3mfmp77q0AKp+oX3MsSrprwKL7V34Jk4VMlhirx22nN/AfynUnGX2P59eZs7uXW7/QPdVbceaFfa7Z3JvNYleZT+NVffNA8419nVg89fap02NfCDtsc7eF2zPevtZQs5Z2s4boPZtsG+MinzikbTRvgRs70b7jEX5cWmNm+wj+veeumGy2d6zhtvc+8Vme6vMyMV7Z2+BumOrvVzVpjP77m2FumebPduhE253/m6z/wV213aou3bYH7FzXt75fqf9Mon79Xlhu+27NC1W5s/cY19U6Kfcu2OvPQAOGJZ6"}, {"cell": [6, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlJaC0DJRWgdJqUFoASotAaQUorQSlNaC0FpTWgdJ6DgCDzgZI", "levels": "eJxjsGFAgQAPEAHh", "joined": "eJxzaBBQYOPiZQIABtoBEA==", "clock": "eJwBgAB//wAAAAAAAAAAlxh4QjaSmz8MQFQFX7ClP8tzbOmil60/4BD2/qqavj+DC8pHnL/CP7KnMRPGJMM/4UOZ3u+Jwz9zGNBAbbnEP2Ml1jk+s8Y/76gdAoidyj+0akHmrJLMPxFYVskNOdE/KCYKr6Jr0T+wWMzAbvXUP5I53jIB8NU/vtw6yQ=="}, {"cell": [9, 5], "guide": 1.0, "times": "eJxNzrkKAjEUQNFXWlpYWFiIiIiIOO77xH2bj/KT/QSLOQOmOXmBJDfif31zm1RSY50NtthhjwOOmHHCGRdccs0d98x5LP1UnnjhlTfe+eDTO0222WWfQ4455Zwrbrjlgcl/DJ1xds7QHbpDd+gO3VF1v9xnvM2MwlykH/50Idw=", "levels": "eJxjsGHAhAgA4SGTcAAAjNoDwQ==", "joined": "eJxjYWBgEABiBwYGRiDFgsyCSWADAhBVDFCVUFWMUE3YAABfrQFV", "clock": "eJxjYICA0rqUhdc/FtpD6Eb7DXvFig6/6oLyJ9oLzdvb6Zs3zX49WHyWfa2vc9o/jbn2PnfzoyzT59v3mfmp77q0AKp+oX3MsSrprwKL7V34Jk4VMlhirx22nN/AfynUnGX2P59eZs7uXW7/QPdVbceaFfbT8gwvvV+30r7wVhDnnNjV9tNYdd884FxjXwe2Z6192tTIB9Ie6+wL1e/bPe5fZ+/k/ep3ofx6+1lCzlnazhvsV5243NootdG+MSryiUfSRvuMRflxaY2b7P+dfR3BvG+T/ZSf6cELfm2y354276jGpM32Mu+9olYab7FfIqP/sC5zC9R9W+03Hq6fKVC+1d7bMEL547yt9irOX6sXMW2zX1Bwk6nCYps979WqW5le2+zFKiKTjK5ut8+qLTTdUrHTXqlt76zLLTvtGVa+1Q/cutP+sHL85quBu+w75l0wi3q3y/4SR/Y13gm77WWLWcsOGu6xf7Xy466Nrnvstz+4+39h5B77xIZ5+anL9tjzKMTf1/i8x/6sVuDqsJn77I/PWmh9SP6A/fTMT+7ObQfs5WMqIuNVD9qvXrPb27DhoP0zcSG17g0H7WVyXx9mXnXIHgBPEdwY"}, {"cell": [7, 5], "guide": 1.0, "times": "eJxNxjkOQFAAANFfKhUKhUJERETEvlT+/U/jCAqvMM2bEP49t4kfCVPmLNlx4MiJM09mLFixZsOWPReu3Ljz4BVfMkUK1Q==", "levels": "eJxjYEADNlDMAAADYgB5", "joined": "eJxjYEAGCmDEwAAAAbYAQQ==", "clock": "eJxjYICAAt7z6xerb3DIDa1QeQOks+YqzjTR2OCQ/vQUby2QTtEtaToKpO3vBMQLaByAyh9wyHzvvc0NSGc4ll2OANIQ9Qcc0jrlPRYC6Y+fuhSKbU44tNVw+PQBaWm2tvKVQPrJzpfs33xOOIi0N+69HH7CwTVEsnhj0gmHKZdN9A3XnHWY47mwrULjgoP3i4kpawwuODw+F2svbXbBoWarplSX9QUH5VLzH54PLjks2KGbHaVxw+Hn4VOnu43uOAAAo7ZbSQ=="}, {"cell": [5, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyUFoBSitBaRUoreYAANZHBJw=", "levels": "eJxjsGGAQwAIfAFp", "joined": "eJwTUEhwaAAAAvUBUQ==", "clock": "eJwTErgwe3pZnP2UcxvWzQDS4r0TD84E0uveP16c6pFs/94vRDcNSBusO7INRIeUt50Lj0+2n3rtW3gEkL5mmv4QRP+Ma1pSmJNub7Xvk24RkK6WTd4OogGXRCxy"}], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 10.566692619000037, "finished_at": 1798151658.7902815}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.5, "ratio": 0.5, "values": {"n": 30, "seed": 0}, "point": [], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 28.874722016552344, "deadline": 39.61434890944521}, {"id": 1, "arrival": 32.45459126486738, "deadline": 43.19421815776025}, {"id": 2, "arrival": 36.03446051318241, "deadline": 46.77408740607528}, {"id": 3, "arrival": 36.03447966113017, "deadline": 46.774106554023035}], "edges": [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3]]}, "evaluations": 400, "seconds": 0.5084829259999424, "kernel_seconds": 0.006314093000810317, "trace": [[1, 1.0], [2, 0.8], [5, 0.6666666666666666], [122, 0.5833333333333334], [193, 0.5263157894736842], [222, 0.5]], "lowest": null, "archive": [{"cell": [6, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIKUFoGSitBaRUorQalNaC0FpTWgdJ6DgCADgZI", "levels": "eJxjYGCwQYIMAAtQAWk=", "joined": "eJxjsIvLK6uqYQAAClICdw==", "clock": "eJyz3PCN8/19G4fXp8zmgOi5T8v0PgDpKSLlYLrbGUI3FUHoyoUQOuTtdm8QvfrX9Skgmo3jx10QvUPJouAjkF4fCKGXNUDouesh9JR7EPqY+cxrIBoAGEdECg=="}, {"cell": [6, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyUFoBSitBaRUorQalNaC0FpTWgdJ6UNoAShtCaSMobewAAGCpCA4=", "levels": "eJxjsGGAQCQAAA8UAPE=", "joined": "eJyz5z/z3/6DDT/zAQMeBgAmGgST", "clock": "eJz7LdPC7ehh66B/pg1MbxLvBtNPj/WC6QyhSWB6zsEpYFqedyaYDtozG0y79L/MDQTSFXZvwPRddeH5kUBa8LoomJ6iJAWmj1+UAdNesopguu6MMphmlNAA0ybHtcC02qwKxiwgHeVZDaYBC7k1kQ=="}, {"cell": [4, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyUFoBSis5AACU8wPS", "levels": "eJxjsGGwYQADAAPKAHk=", "joined": "eJwr/djCAAAFswHr", "clock": "eJz7LdPC7ehh61CX0QGmGbf0gOmW/xPAdNmle7mBQPr2btb5kUA6jp0LTD8M4gPTKfOEwHRYYQJjFpAGAIDsG/U="}, {"cell": [3, 4], "guide": 0.6666666666666666, "times": "eJxjYEAGH+yhDAcIxQGlBaC0iAMANocCXA==", "levels": "eJxjsGGwYWAAAAHmAHk=", "joined": "eJwrZwAAAPAAeA==", "clock": "eJwTbWOskecMcjhY3aigBKRzCxmPqgDp9bn+U7WAdHTyeUtdIM0e6X9PH0gDAF+7Dno="}, {"cell": [8, 4], "guide": 0.5, "times": "eJxVxzsOgkAAQMEtLS0sKCgIMYYYQvio4I/do3FkjmCx0/iayQvhr5Q58MgTC5a8smXHngNnLnzyxTf3mK18zTMvbDhy4o13PvjhlysjU3ZL6Qf/MQ9A", "levels": "eJxjYGCwAUIIwMZiAAAcQgFp", "joined": "eJxjYJBjEGPgYWBjYGJgYG9gbWBmYGxgaGBgfMCYwXCAIYFBgYGDAQBISQTr", "clock": "eJzj6d5jsmCGtYM3T23ZQiBtueEb5/v7Ng47YxdogGiNfzvLQPSK1clTQbS4T+1jEM14xOg3iK4w3O79AUj/uJeQBaLT66t2gOjnOirXQXTYWVvVj0A6KNFQE0T7f1XRBdHenRKGINpdlscURLts/G8Boh1cP9uA6ImPPmZ9AtJ9ZU/zQHQX180iEN0270wZiDYwLy0H0bfOy1aA6NaMY2BanzG/EkTfnCleBaKbjQ6A6fwdpjs/A2nJwHtg+sjLtl0gOq9JfzeIlpC+AaYBwoeM5Q=="}, {"cell": [9, 5], "guide": 1.0, "times": "eJxNxzkOgQEAhNEplQqFQiEiIiJi35ffvh7KkR1B4RWmefMl//vsnOJHiWVWWGWNdTbYZIttdthlj30OOOSIY0445YxzLrjkihuuueWOxc83s9fMQTNHzZw0c9bMRTNXzdw0c9fMQzNPzbz0q/gCZDYh3A==", "levels": "eJxjsGGwYSALAAAaegB5", "joined": "eJxzYGBgYaALAAAchgBF", "clock": "eJxjYICAqq37Zddd1HSA0JYOMif8pznFOkP5ng45F6df4lEOcJAGiwc7nNrHHlUxPcyhEiwf6aCxpvzhY+5YqLoEhyNnireoH0iEmpPsUHJYuyL2V4rDGbC+NAeVXY+tJ5tkONSA9Wc6XNkw+/+JvGwHHbA5uQ4ty4MP/1uR55AHNq/AQep8q/OsjwUOx8DmFjoUnUpU3dpX5CAHNr/Y4dRRW/YL2iUOZWB7ShyUDkq+fHWi1OEc2L4yhyV764T2/ytzqNrz9RRrWrmDGtj+CodL2y+uUWCudKgFu6PSQXPz2j7rBVUOV8HuqXZoWNdZEGZbA3VXrcONlalBhbdqoe6rczBY6mjSU14PdWeDg8sFvu7grgaoexscPpz98/tBRCPU3Y0Oc06/yslTb4K6v8nB4+SNu7+/NkH90ezw5dgxv84jzVD/tDgsOLJlv9jkFqi/Whx8Di0yWJLYCvVfq8OP/RMWGhq0OVjaOW+TPt3mAADPwN9S"}, {"cell": [7, 4], "guide": 0.6666666666666666, "times": "eJxNxjkOQFAAANFfKhUKhUJERETEvlT+/U/jCAqvMM2bEP49t4kfCVNmzFmwZMWaDVt27Dlw5MSZC1du3Hnw5BVfHnUK1Q==", "levels": "eJxjYGCwAUIEgLFtAAzCAPE=", "joined": "eJxjYGwUYTjAAAUcDAJgEgAZKwF3", "clock": "eJwB0AAv/wAAAAAAAAAAmajVPz59Dz8dkrYUJ4gQP+1PggmvURE/vA1O/jYbEj+NyxnzvuQSP12J5edGrhM/Lkex3M53FD//BH3RVkEVP87CSMbeChY/lqjVPz59Hz/FyHiCZMAkP64KqY3JPT8/n84O37YlQT8pKQzDih1DP+OgpcG7NkM/nRg/wOxPQz9WkNi+HWlDPxEIcr1OgkM/y38LvH+bQz+F96S6sLRDPz9vPrnhzUM/+ebXtxLnQz+ygwmnXhVFP9AArf/PVUY/+6nx0k1iUD8o1VpJ"}, {"cell": [7, 5], "guide": 1.0, "times": "eJxNxqsOQAAAQFFRFARBMDMzM/N+Bv7/a3yC4AS3nBsE/57L3B8RE2YsWLFjz4EjJ84MGTNlzpI1G7ZcuHLjzoPn/QLyDwvK", "levels": "eJxjsGGAQCwAABacAPE=", "joined": "eJxTYDjAwyDAgAkAFsEA/Q==", "clock": "eJwB4AAf/wAAAAAAAAAAUpfsXBtrBT9/FpUsFPFBP3HSdmvrsFQ/C1+Gx8UnVT8sN15GRFxVPyU8hTJ/C1c/sF3BgXWpXT9nnvKOLoxkP76YfplY7GQ/SN2cQSOhZT9LB/5ONd5lP49VqCRXK2k/oAeuRKTkbj+ARlj3mPlvP2TfMW3mwXE/8hbSovFDeD/IZFUjFQV5P94WaFVmrXk/+7ZVVYIWej8yfge1Wzx8P36yVtQdtHw/jsuvfSxwfT9kGTP+TzF+P3rLRTCh2X4/l2szML1Cfz9nmfJHS7SAP40zmlcs8IA/NQFeDA=="}, {"cell": [9, 4], "guide": 0.5, "times": "eJxNzbkOQWEUhdFdKhUKhUJERETEPHN/430tj+wRFHcVTrPOV+3k/76VpzS02GWPY0445YxLrrjngUeeeGXFe+OHeWjmpZk2O+xzwCFHnHPBNTfccsczLyz2mZtmnpp5a6bWdfkBTB4Z+A==", "levels": "eJxjsGGwYYABItgANLAB4Q==", "joined": "eJwrYGCYwMDQwMBwgAEKGA8wMDkwMDEwMMNEGNgZGDgZGDgYGHjgQjIMDCoMDAoMDAYQPgDW9AP9", "clock": "eJyT+ts/eavoR4enbx8WbQPS6+8ZB20H0uvsTcF0yP7lq0G0/IafXTuA9J9HJxeDaI+LnOw7gfTLBd5ZIPoFoy+YNlv6cPcuIN00WVF+N5C+pnBSAUS3qT26CKJNdX437QHSTwxFTPYCaYHHDyxA9IEXP1+C6F/2TKr7QOqmcyWA6Px3QrNBtNwXbZ/9QNqEScr2AEg8UqkCREuWFFaD6OUp5YwHQfaH1raD6COuzbyHgHSwWedkEP1QrV/yMJBOO2PtBqJfF74oAtEF4lPng+h/7LNVjwDpBX3BcUeBtKoJQzeIPufn3weiY+xDRY6B9OlHzwLRVQqJCseBNIdg+jIQPY0xV+cEkJZeLhkJouf7HGsF0aqfijaB6C2PKixOAunQTMPCU0D6Jt+9uSAaAM+RuEs="}, {"cell": [4, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIJQClOaC0CJSWgNIyDgBgLwMQ", "levels": "eJxjYGCwAUIGAAHoAHk=", "joined": "eJxjcgAAAEYAQw==", "clock": "eJyz3PCN8/19G4fXp8zmgOi5T8v0PgDpCsPt3iD6vN31KSBay+f7XRB9J8284COQ5jsw/RqIBgCIcyN/"}, {"cell": [3, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0iAMANocCXA==", "levels": "eJxjsGFgYLABAAFuAHk=", "joined": "eJxTYgAAAEYAIw==", "clock": "eJxjYICAOeE+EbvlTRydd/I84Tzp4xi3+Cev9MFwR1cwP8YRpOaCULIjAEGPDpA="}, {"cell": [5, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyUFoBSitBaRUoreYAANZHBJw=", "levels": "eJxjsGGAARsAAtwAeQ==", "joined": "eJxjYWBgYgAAAB0ABw==", "clock": "eJxjYICAnafT7a/l+tpD6Fj70zd61ycIpUH5ufYh9xc8X5pSBBUvs3e6VFUufaASKl9rPyNpVfOJ3gaouiZ7gZjp3s3WLfYA1E0r2w=="}, {"cell": [5, 4], "guide": 0.5, "times": "eJxjYEABDhCKA0oLQGkRKC0BpWWg9Ad7CK0A5StBaRUorQalNaC0lgMA+psFbg==", "levels": "eJxjYGCwAUIoAAAEvgB5", "joined": "eJxjqMxm4+BgAAAFNAD7", "clock": "eJzj6d5jsmCGtYM3T23ZQiBtueEb5/v7Ng47YxdogGiNfzvLQPSK1clTQbS4T+1jEM14xOg3iK4w3O79AUj/uJeQBaLT66t2gOjnOirXQXTYWVvVj0DawfWzDYgGAGEeOX4="}, {"cell": [2, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxeEAABe/Abg=", "levels": "eJxjsGGwAQAA9AB5", "joined": "eJxLAAAAYQBh", "clock": "eJwzyOp+J9dn47BXKe22PJDOf+1toACk/yxWk1UE0gDZ4AyR"}, {"cell": [8, 5], "guide": 1.0, "times": "eJxNxzsOglAARNFXUlJQUFgYQ4ghhIg/VBAerIwluwQLTsE0Z24I+/0mJ24kPPLEgiXPrFiz4YUtr7zxzgefTJkx54EdX3zzw54Dvxw5MW6uDLNmWPQS/4B6EkY=", "levels": "eJxjsGGAQLwAACAGAPE=", "joined": "eJwzYGBjYGZgSGAgCgAAGPQAmg==", "clock": "eJxjYICAT3FiR1WjNtj1Ku1WPyO6yU693/jh41xv+9BPBf+Dqr3tW2qDhRqave2fnW95Gtvibb/PIahgdkm0/fMQzQ0VZdH2tudcJtdWR9tfaQtgYTONt1+wdPsfdiAdnVx6JsMs3v71+txPHjXx9tYzeb8+Y0ywz2s/u8DPNcU+r9bdrhBIN3d8Vo53S7H/Iy2pZxSVYp/yclqJPZCWtwpdGJifYn9JeeaHMwUp9i72P09cLk6x53z+QVxwVor9lsV1nZPnpNj/r2c5FF6ZZp/Kb7EvAkg7vxNT46xKs+8WEbb8OSfN/sLVl1t2P0izZz6yMkFZJdueeZfyP1cgLXH0/GNj1Wz7iRFf37JZZtv/VC02EQHSW8oME9X8su3TE0o3LPTPtr9ZfbVjRVC2PQBjgoDE"}], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 13.196360921000064, "finished_at": 1798151664.8253055}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.5, "ratio": 0.5, "values": {"n": 30, "seed": 0}, "point": [], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0.08075027160059982, "deadline": 0.17337287543611773}, {"id": 1, "arrival": 0.10767521343309784, "deadline": 0.20029781726861576}, {"id": 2, "arrival": 0.1231115018791158, "deadline": 0.21573410571463372}, {"id": 3, "arrival": 0.13854779032513376, "deadline": 0.23117039416065166}], "edges": [[0, 1], [0, 2], [0, 3], [1, 2]]}, "evaluations": 388, "seconds": 0.6475861810000652, "kernel_seconds": 0.010978575001331592, "trace": [[1, 0.8571428571428571], [3, 0.5]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 13.847329713000022, "finished_at": 1798151665.4762754}');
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
INSERT INTO "trial_values" VALUES(1,1,0,0.5,'FINITE');
INSERT INTO "trial_values" VALUES(2,2,0,0.5,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,0.5,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-24 22:34:18.790282','2026-12-24 22:34:18.790282');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-24 22:34:24.825305','2026-12-24 22:34:24.825305');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-24 22:34:25.476275','2026-12-24 22:34:25.476275');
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
