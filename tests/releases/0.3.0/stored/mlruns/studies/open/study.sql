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
INSERT INTO "studies" VALUES(1,'open');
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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"f6da0ab96dcf06f1493393bf4e6041cf"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "open", "algorithm": "/the-frozen-folder/mine.py:Greedy", "code": ["", "a8c7cb0f242d"], "sampler": "tpe", "evaluations": 400, "seed": 0, "restrict": [], "imports": {}, "holds_its_scale": true, "lengthens": false, "climbs": true, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {"n": 60, "seed": 0}, "search_set": {"n": 60, "seed": 0}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.5, "ratio": 0.5, "values": {"n": 60, "seed": 0}, "point": [], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0, "deadline": 4}, {"id": 1, "arrival": 1, "deadline": 6}, {"id": 2, "arrival": 2, "deadline": 7}, {"id": 3, "arrival": 3, "deadline": 5}], "edges": [[0, 1], [0, 2], [1, 3]]}, "evaluations": 400, "seconds": 0.4793444910000062, "kernel_seconds": 0.05244797800048673, "trace": [[1, 0.5]], "lowest": null, "archive": [{"cell": [4, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIJQClZaA0B5QWgdISUFoBSis5AACWMwPS", "levels": "eJxjsGGwYQADAAPKAHk=", "joined": "eJxLWdDAAAAEdAGF"}, {"cell": [5, 4], "guide": 0.5714285714285714, "times": "eJxjYEAGH+yhDAcIJQClZaC0EpRWgdIcUFoESktAaQUorQWl1aC0hgMAKWoFbg==", "levels": "eJxjsGGwYQABMA0AB44A8Q==", "joined": "eJxLVGJiSHRmAAAFLQEq"}, {"cell": [6, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJRWgNJKUFoHSutBaQkoLQOlVaC0GpTWgNJaUNoAShtCaSMobewAAGVpCA4=", "levels": "eJxjsGGAQCQAAA8UAPE=", "joined": "eJyz4ecx5jlgwMxwgIGBAQARHQJK"}, {"cell": [3, 4], "guide": 0.6666666666666666, "times": "eJxjYEAGH+yhDAcIxQGlBaC0iAMANocCXA==", "levels": "eJxjsGGwYWAAAAHmAHk=", "joined": "eJwrZwAAAPAAeA=="}, {"cell": [8, 4], "guide": 0.5, "times": "eJxNzjsKwlAQBdApLVNYWFiIiIhIMGriP3l+sq+3ZJdgkVNkmjMXhuFGjOfXWdLAhAWnnHHOBZdccc0Nt9xxzwNPbPjhlz3fg5lR8sIrb7zzwSdbdkz+Ml4yo+KRNc/u9M365j79AW22Ft4=", "levels": "eJxjsGFgYABhIgAAE2QAeQ==", "joined": "eJyz/8/AwMD5/4EGA8MCBqYGBi4GBuxMBQZMAABNPgdD"}, {"cell": [9, 4], "guide": 0.5, "times": "eJxNzzsOglAURVFKSwsLCwtDiDHGGBUU/zz8Mqw7ZIdgwSo8zTrtzrL/fRsn9Qw45IhjTllwziV3PPDEC29MbHnng0+++OaHHSvWnHDNDbcsmXPGBVfc88gzr2x6Q0foCB2hI3SEjtAROqJLP7k2G4g=", "levels": "eJxjsGFgYABhogEAFjoAeQ==", "joined": "eJyzZwAB9QYGEQYGLgYGVgYGpgYGRgZyAQBq6QGN"}, {"cell": [10, 4], "guide": 0.5, "times": "eJxN0D1OQkEUhuFTWlpQUFAQQwgxxIAiioIMoAL+iyxoljZLcgkW95nE2zz3O80kb8T/73fpJzWcssMe+xxwyDEnvOaUt7znA5dMXDXmtf1oM5747L619zbjha/ub/aHzfjkV2Nh/nY/2Iwfm3G0GSdssc0uz3jOC454ySvecMY7zrnwvn5Zv1hz417VL+sXtd/Ovapf1i9qv3f3qn6pdmPol1jq1rEw6ViYdCzH9AcHzTmY", "levels": "eJxjsGGwYYAASlgoAACq9ANJ", "joined": "eJxLYAACFRDBASIYGRDgAIjwABECIIIJIcPYACIngAgFEMGCkGIGy4NFHeCmQgAb2BSwaAPcVAjgAZvSAHeAAkJKAkRwIhzgwEA8AADsEAU1"}, {"cell": [11, 4], "guide": 0.5, "times": "eJxN0DlOgzEUhdFbUlKkoKBAKEIIIcQ8QxzmeYZs5y3NS2IJFP8pcHP8+XZO/p/fiUsbmOM8R1zgIpe4zDFXuMo1rnODm9ziNne4yz3u84CHPOIxT3jKM55zwjZYzFQzF5q51MyVZq41c6OZW80+837nnbnXzINmHjXzpJlnzbxo5lUzb4ONxc6821nszIedxc582lnszJedxc5821nszI+dxc7458aatT8YWUUg", "levels": "eJxjsGGwYaAhAAAscAB5", "joined": "eJyr/w8CDQwNDAxgTG3yAA3MpCcJABCbHbs="}, {"cell": [5, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyUFoBSitBaRUoreYAANZHBJw=", "levels": "eJxjYAACGwgGAAJkAHk=", "joined": "eJxjYGhQYAAAAcUAoQ=="}, {"cell": [2, 5], "guide": 1.0, "times": "eJxjYEAGH+whNIcDVMABABf/Abg=", "levels": "eJxjsGGwAQAA9AB5", "joined": "eJxLAAAAYQBh"}, {"cell": [8, 5], "guide": 1.0, "times": "eJxNxjsOgkAAQMEtLS0sKCgIMYYYQvio4I/do3FkjmCxU/iaeSH8t0eTMgceeWLBkhUbtuw5cOTEG+/88MuVkSm7MdQ888IrOz44c+GTL77TD5vAD0A=", "levels": "eJxjsGFAQARAEgUAL/IC0Q==", "joined": "eJxjkG/gP8D+gPkD4w+GPwxwgCoKAMLvCns="}, {"cell": [9, 5], "guide": 1.0, "times": "eJxNx7kOQQEARNEplQqFQiEiIiJi35dnX95P+WSfoHAK05y5yf8+B6f4UWGVNdbZYJMtttlhlz32OeCQI4454ZQzzrngkiuuueGWO+55YPHzzRw1c9LMWTMXzVw1c9PMXTMPzTw189JMqcviC1hAIEQ=", "levels": "eJxjsGEgCwIAt/gGkQ==", "joined": "eJwBYgCd/0xtdruPB+9TI6y2oO1612/0qIsKPTnWt/Kr8a5HF9y8o+w47UaV9Hz+1ZlX/Tm/uH87/BuamctVPv0/jY2DX+4Z3526vjdhmqc/q96v10a9IWf/pv/m5FRzVVr7rF9ea/fK3/05JQ=="}, {"cell": [4, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyDgBf7wMQ", "levels": "eJxjsGEAQwADyADx", "joined": "eJzzFAMAAKoAYA=="}, {"cell": [11, 5], "guide": 1.0, "times": "eJxN0TdOBEEURdEXEhIQEBAghBBCCOE9TOO9t7Obv7S/JJZAwAno5PStF1RQyf/vZ+Rn+GOCk5ziNGc4yznOc4GLXOIyV7jKNa5zg5vc4jZ3uMs97vOAhzziMUcc/izmRDOnmjnTzLlmLjRzqZkrzVxr5kZzGDu/dc7caeZeMw+aedTMk2ae3cdiMy92Fpt5tbPYzJudxWbe7Sw282FnsZlPO4vNfNlZbObbzmIz3qHY4+EXdiBM5A==", "levels": "eJxjsGGgCwQAekYMMQ==", "joined": "eJwBUgGt/mf+//ev+/oeEERNmR7aQgIS0kTyFCX6UVEAJCrQFmMZCIsIuyugAaAAjIEBUQ0G3t7AOHLEUAQMwogPGVXkNDgKzRIZClpQmE6BGyLABokVVSDBcJgUiAJ4QDS4IEsvwoIEFIcBCBk1jwQuQVg0GZSwxRIogoEBmCmLZqmHkuBBJcuXYvBgffANPI0IlEHatEKQ9Xz2mVOgAb3BgJcQBgZi4EwUDKByMCKVHioUgKQawRQyDiJiAaIlBDq6LZhhLoEATax2AcEeQ1kkbnQotxDkjyExO3CWjqj5AFNtjBBK2Jzxh0IJsOoZUMQwqwujGpkBQPAmAAyt4nDbiVLNtJKEHa+wwcNKqDFPiiKDqDo4BIAIqrnhBY2imfCfsAmIgFUICYLyEAtjRQoPgQciWkuIHLBQQDMaCeBoNgTuvQ4BUAhkZMLhUHRYAAxaQpkibIHyDg6EEg=="}, {"cell": [10, 5], "guide": 1.0, "times": "eJxN0DtOQlEUhtFdUlJYUFAQYwgxxIiKoPI44BOQ94T20BySQ6C4i4TbrPsn5yQnX8Tl9z/1UypqrPOKbXZ4x3s+8okDDvnGEacslTmz5/a7/WF/2l/2t/1jL+ylvbJ/7bW9sbf2rvKPsbcZB5txZINNtnjNG/fO52/ZZY8P7POZL3zlmBPv1y10y7mtW+oWuqVuoVvqFrqlbqFb6ha6pW6hW9ErWfRKFr2SRYc8lhOLmzXI", "levels": "eJxjYAACGzimGAIAMYcIcQ==", "joined": "eJxjYIABDjhLAc5iBBFMYKYDiGgAEQJwNSxwfQOuEACJxQQo"}, {"cell": [3, 5], "guide": 1.0, "times": "eJxjYEAGH+whNIcDhBaA0gxQWsQBADdHAlw=", "levels": "eJxjsGGwYWAAAAHmAHk=", "joined": "eJwLYAAAAKIAUQ=="}, {"cell": [7, 4], "guide": 0.5, "times": "eJxNxjsORAAAQEGlUrHFFgoRkY2I+K2/cP/TOILCFF4zLwjeXYc5H0JG/PDLhBl/LPnnxIUbe46MWbNhy44pcxasOHDmyv28AbDgDMM=", "levels": "eJxjsGFgYABhrAAADMYAeQ==", "joined": "eJyzZ2BgqmBl4GIQYdBgcGBABQAc4AFF"}, {"cell": [7, 5], "guide": 1.0, "times": "eJxNxisKgEAAQMGNGw0Gg0FERETEv9G9/2n2CAYn+Mq8EP7lx6SPyJI1W3bsuXHnwZkLVxas2HDgyIknL97pBZJUCeQ=", "levels": "eJxjsGEAAQiJBAAJeAB5", "joined": "eJwTYGBg4GBABgABogAZ"}, {"cell": [6, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyUFoDSmtBaR0orQelFaC0GpRWgtIqDgCEHgZI", "levels": "eJxjsGFAgQAPEAHh", "joined": "eJzj5+bm/zDhwwcACZoDlQ=="}], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 3.888848009999947, "finished_at": 1798151618.2790623}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.5, "ratio": 0.5, "values": {"n": 60, "seed": 0}, "point": [], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0, "deadline": 3}, {"id": 1, "arrival": 1, "deadline": 6}, {"id": 2, "arrival": 2, "deadline": 4}, {"id": 3, "arrival": 5, "deadline": 7}], "edges": [[0, 1], [0, 2], [1, 3]]}, "evaluations": 397, "seconds": 0.28565320300003805, "kernel_seconds": 0.04197427399992648, "trace": [[1, 1.0], [3, 0.5]], "lowest": null, "archive": [{"cell": [6, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJRWgdJqUNoAShtCaQkoLQOldaC0HpRWgNJKUFoDSmtBaSMobewAAGqpCA4=", "levels": "eJxjsGGAQCQAAA8UAPE=", "joined": "eJyz4ecx5jlgwMxwgIGBAQARHQJK"}, {"cell": [6, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlRaC0DJRWgNJKUFoLSutAaT0oLQClJaC0CpRWg9IaDgCIXgZI", "levels": "eJxjsGEAQRAAswALUAFp", "joined": "eJxjZ2dnYHjw4AEABdsCtg=="}, {"cell": [7, 4], "guide": 0.5, "times": "eJxVxzkKg1AAAFFLS4sUFhYSQggionFJ3PDf/zQeweK/xmkekyS3QiRjzpIvvvlhxYY9R/44c+N5RFP/YMEnV9Zs2fHLgRP/XLiHC2UYDMM=", "levels": "eJxjYEACNkCIAgAHngB5", "joined": "eJxjYECABMYEZgYmJAEADG8Axw=="}, {"cell": [4, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyDgBf7wMQ", "levels": "eJxjYGCwAUIGAAHoAHk=", "joined": "eJxjcgAAAEYAQw=="}, {"cell": [8, 4], "guide": 0.6666666666666666, "times": "eJxNzjsOgkAARVFKSgoLCgtijDGGEBD885nZ2SzZJVBwCl5zXnmzbL//4oSNnAUPLHlkzZZ3DnzyzS9nBkaOnFjxxDMvvPLGhh17Pvjihz8um0lPimEFeCMQwg==", "levels": "eJxjYAACGyCEkVgAABl0APE=", "joined": "eJxjYAACAwYRBiYGFgamBoYDDDgAACrBAY0="}, {"cell": [2, 5], "guide": 1.0, "times": "eJxjYEAGH+whNIcDVMABABf/Abg=", "levels": "eJxjsGGwAQAA9AB5", "joined": "eJxLAAAAYQBh"}, {"cell": [3, 4], "guide": 0.6666666666666666, "times": "eJxjYEAGH+yhDAcIxQGlBaC0iAMANocCXA==", "levels": "eJxjsGGwYWAAAAHmAHk=", "joined": "eJwrZwAAAPAAeA=="}, {"cell": [11, 4], "guide": 0.5, "times": "eJxNzTlKBUEYhdEbGhoYGBiIiIiIOM/6ynmex7ebf2m1JJdg0EewklNf34JO/p+fkUsbmOAkpzjNGc5yjvNc4CKXuMwVrnKN69zgJre4zR3uco/7POAhj3jMNljMiWZONXOmmXPNXGjmUjNXmrnWzI1mbjVzp5l7/UqdB808auZJM8+DjcXOvNhZ7Iz/N3bmzXcWO/NuZzEj7/76wzsWO/NpZ7EzX3YWO/NtZ7EzYzuLfdx+ATLnTOQ=", "levels": "eJxjsGGgPQDaAQAZQAB5", "joined": "eJxjYAABAzDJBCYZFIYkh2EAXfD///+///+fgIgBAJBpCgM="}, {"cell": [9, 4], "guide": 0.5, "times": "eJxNzDkKAlEQRdEXGhoYGBiIiIiIOM/a37G35ZJdgkGfwEpOXSgq+Z9vZSkNLbbZYZc99jngkCOuueGWO+554JEnPhs/zEszY0445Yx398xDM3MuuOSKZ154ZcXiH3PTzFszta7LDwDeGfg=", "levels": "eJxjsGFAhQQAAEswAeE=", "joined": "eJxVxrERAEEIA7GFISB0CZTi0lz6pf+KtGFMHyWy8fj6VAoYDgQLAw31/9cD4OUD/Q=="}, {"cell": [11, 5], "guide": 1.0, "times": "eJxN0TdOBEEQBdAKCQkICAgQQgghhPAethfvvdvb1NH6SByBYF5JbPL2T0/3zNSP+P/7HfnTBqY4zRnOco7zXOAil7jMFa5zi7s84CGPeDqYTR7LjHP5Qr6UGdfyjXwrM+7ke/lRfpKfZcbLYGe+DrY36+/WmR8y2ye/3P9tnfljfcJ6DsP+znBOZzqnOSdWucZN6947drjPDW5zjyesHo458twzuXqQs/q5cr16kLP60UPoIR/k6kHO6sd8m7mG+ffqwfd1puvNvqh95tyZ5prm2cwzzLMzJ+0PbTdM5A==", "levels": "eJxjsGGgCwQAekYMMQ==", "joined": "eJxdj7ENwzAMBF+CEBCuVGQAIlXGYOHCYzmZJKMG1MWRYQISRfL/+ZLU7srwj/q+RrdKeYuHW9OeRbfRG281f1LFSG8d0aUXCOCuMyuvqpLJZLMHrg569oGjXTmFyZVk7Iz/jhWSH27YvqC0zY8Y8oGbq5UTldKHevl1p7OJRJTxFy9IDM4="}, {"cell": [10, 4], "guide": 0.5, "times": "eJxNzLtOQkEUhtG/tLSwsKAwxhBDjBFQwAsyXASUq+eJeDQeiUewOIvEadZ8syc7+X9OI5dSc8FLXvGaDd7wlnds8p4tPvOFPfY54Cvf+M4PTmsPzJdmFppZamalmbVm9rWF2Zif9X48z3/954FH5oGPfGKbHXY55CdHLPYzY81MNDPTzFwz35r50cxOM1vNVLWlKn/Jfy+Y", "levels": "eJxjsGEAQQYwZgDTMBY+gEUVAGQiAeE=", "joined": "eJxjYGAQdGBgYHBlUWgIcAGxGFLkX3G0gBgKDFCgoAEkHBSQhThgChqAmBEuAjKACcQQYIDKscAUssAUgVUzQRkcLFBpiIEiINIDploAZiTYJAYApvIIKw=="}, {"cell": [4, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIJQKlFaA0B5SWgdICUFoCSis5AACXkwPS", "levels": "eJxjsGGwYQADAAPKAHk=", "joined": "eJxLWdDAAAAEdAGF"}, {"cell": [7, 5], "guide": 1.0, "times": "eJxNxTkOQEAAAMAtlQqFQiEiIiJinaX9/2s8QbFTmGZC+HuffJHypWs3Hjx69uLDpzsH767cu3X05M2rb1/pA5esCeQ=", "levels": "eJxjsGHACgEh2ALR", "joined": "eJzL4GCY1MTQwtCgyKCg4MDBIMAEACcPA0Q="}, {"cell": [3, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0iAMANocCXA==", "levels": "eJxjYGCwYbABAAD2AHk=", "joined": "eJxjZQAAAAwABg=="}, {"cell": [10, 5], "guide": 1.0, "times": "eJxN0DtOQkEAheFTWlJQWFAQYwwhhACKorwuDx88hR3dpbEklkBxv4JpvvkzU53k/lznLkXFA2us85ENNvnEZ76wxTY77LLHPgd85RuHfOcHR/zkF8eccMoZ55VlwQWXXHHt/7dmfjTzq5k/zWw0s9XMTjN7zRw0c9TMv2ZOlQVLXpizd5a8MHaJXbKkXbIublr7LjQ=", "levels": "eJxjsGGgCgQAMBcIcQ==", "joined": "eJyr/////28g/n8fiP+BGN9BxH4g/gtivAcR9XRT9AAkzI/CAADNTZs0"}, {"cell": [9, 5], "guide": 1.0, "times": "eJxNyruOQQEUheFVTqlQTKEQkYmIiPtthnMwmMF5J4/sERTnK+zm23+ykvd7Fp6y5oNtdtjlF3vsc8AhRxxzwilnnHPBJVdcc8Nv/nDLHQuWtQ/mky022OTenjlo5qiZX82cNHPWzEUzf5r518xVMzfN3DVT6ap8AfkoI3Y=", "levels": "eJxjsGGAQDIAADS8APE=", "joined": "eJwzYGBgOMDAwAOkDBjoAQB/eQEt"}, {"cell": [8, 5], "guide": 1.0, "times": "eJxNxikOgwAAAEEksgKBQBBCGkJIw1nu4/+v4QmIjuia2SD47z7N9SPkixFjJkyZMeebBUtW/HDmwpUbdx48WbNhy449B345croedGkNwA==", "levels": "eJxjsGFAhwxIpA0AN3ADSQ==", "joined": "eJxjZGBoYFBgEGBgYWBiYGxgcGBgAHMZGDjAQgAjrQG3"}, {"cell": [5, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIJQKlJaC0CpTmgNJKUFoASstAaQUoreYAANpHBJw=", "levels": "eJxjsGGwYYACAAS8AHk=", "joined": "eJxLyhBwYAAABD8BGw=="}, {"cell": [5, 5], "guide": 1.0, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgNIyUFoBSitBaRUoreYAANZHBJw=", "levels": "eJxjsGGAQwAIfAFp", "joined": "eJyr41i8yQEABigCHA=="}], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 6.086615598999856, "finished_at": 1798151625.521629}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.5, "ratio": 0.5, "values": {"n": 60, "seed": 0}, "point": [], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0, "deadline": 3}, {"id": 1, "arrival": 1, "deadline": 5}, {"id": 2, "arrival": 2, "deadline": 6}, {"id": 3, "arrival": 4, "deadline": 7}], "edges": [[0, 1], [0, 2], [1, 3]]}, "evaluations": 388, "seconds": 0.4194234010000173, "kernel_seconds": 0.03870143399842618, "trace": [[1, 0.6666666666666666], [5, 0.5]], "lowest": null, "archive": [{"cell": [5, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgdIaUFoCSitBaRUorQaltaC0ggMAJmoFbg==", "levels": "eJxjsGGwYYADAAWuAHk=", "joined": "eJyrF2LhEVBgAAAEoADS"}], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 6.513152096999875, "finished_at": 1798151625.9481661}');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-24 22:33:38.279062','2026-12-24 22:33:38.279062');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-24 22:33:45.521629','2026-12-24 22:33:45.521629');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-24 22:33:45.948166','2026-12-24 22:33:45.948166');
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
