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
INSERT INTO "study_user_attributes" VALUES(2,1,'key','"07b4e676b8492e3025318a6e85b0078d"');
INSERT INTO "study_user_attributes" VALUES(3,1,'settings','{"family": "all", "algorithm": "/the-frozen-folder/mine.py:Halves", "code": ["", "a8c7cb0f242d"], "sampler": "tpe", "evaluations": 100, "seed": 0, "restrict": [], "paces": {"open": {"search_scale": {"n": 811, "seed": 0}, "final_scale": {"n": 811, "seed": 0}, "evaluations": 100}, "adaptive": {"search_scale": {"unit": 15, "stages": 6}, "final_scale": {"unit": 15, "stages": 25}, "evaluations": 100}, "h-curve": {"search_scale": {"k": 23, "m": 7}, "final_scale": {"k": 38, "m": 76}, "evaluations": 100}, "triangle-stages": {"search_scale": {"n": 5, "stages": 7}, "final_scale": {"n": 32, "stages": 64}, "evaluations": 100}, "ladder": {"search_scale": {"k": 9, "m": 7}, "final_scale": {"k": 31, "m": 62}, "evaluations": 100}, "wide-ladder": {"search_scale": {"k": 5, "m": 7}, "final_scale": {"k": 31, "m": 62}, "evaluations": 100}, "sweep": {"search_scale": {"k": 16, "m": 14}, "final_scale": {"k": 60, "m": 15}, "evaluations": 100}, "layers": {"search_scale": {"last": 23}, "final_scale": {"last": 156}, "evaluations": 100}, "chain": {"search_scale": {"k": 9, "m": 7}, "final_scale": {"k": 45, "m": 90}, "evaluations": 100}, "triangle": {"search_scale": {"n": 64}, "final_scale": {"n": 548}, "evaluations": 100}, "graphs": {"search_scale": {"n": 12, "seed": 0}, "final_scale": {"n": 12, "seed": 0}, "evaluations": 100}}, "imports": {}, "holds_its_scale": false, "lengthens": false, "climbs": true, "draws": 24, "dropped": [], "timed": {"family": "chain", "values": {"k": 4, "m": 7}, "ratio": 0.5}, "trials": 12, "trial_time": 60.0, "workers": 1, "set": {}, "search_set": {}}');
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
INSERT INTO "trial_params" VALUES(1,1,'family',6.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "open", "sweep", "triangle", "triangle-stages", "wide-ladder"]}}');
INSERT INTO "trial_params" VALUES(2,2,'family',0.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "open", "sweep", "triangle", "triangle-stages", "wide-ladder"]}}');
INSERT INTO "trial_params" VALUES(3,3,'family',6.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "open", "sweep", "triangle", "triangle-stages", "wide-ladder"]}}');
INSERT INTO "trial_params" VALUES(4,4,'family',4.0,'{"name": "CategoricalDistribution", "attributes": {"choices": ["adaptive", "chain", "graphs", "h-curve", "ladder", "layers", "open", "sweep", "triangle", "triangle-stages", "wide-ladder"]}}');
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
INSERT INTO "trial_user_attributes" VALUES(2,1,'trial','{"index": 0, "knew": 0, "choices": {}, "finding": {"guide": 0.5, "ratio": 0.5, "values": {"n": 811, "seed": 0}, "point": [], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0, "deadline": 3}, {"id": 1, "arrival": 1, "deadline": 2}], "edges": [[0, 1]]}, "evaluations": 100, "seconds": 0.07423368199999913, "kernel_seconds": 0.012831219999952737, "trace": [[1, 0.5]], "lowest": null, "archive": [{"cell": [4, 4], "guide": 0.5, "times": "eJxjYEAGH+whtIADhBaB0hxQmgFKy0BpCQcAYg8DEA==", "levels": "eJxjsGAAQwADiADh", "joined": "eJzzEAIAAKQAWw=="}, {"cell": [5, 5], "guide": 0.75, "times": "eJxjYEAGH+yhDAcIxQGlBaC0BJRWgNIqUFoNSmtAaS0oLQKlZaC0kgMAKXoFbg==", "levels": "eJxjsGawZrBisGAAAwAJKADp", "joined": "eJwrTHZnAAIABtMBHA=="}, {"cell": [6, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlBaC0ApRWgtIqUFoNSstAaREorQelJaC0BpTWgtI6DgCFfgZI", "levels": "eJxjsGIwYQBhKAAACmwA3Q==", "joined": "eJxLaJigwAAEAAqIAZE="}, {"cell": [8, 5], "guide": 0.6875, "times": "eJxNxikOgwAAAEEksgKBQBBCGkJIw1nu4/+v4QmIjuia2SD47z7N9SPkixFzvlmwZMuOPQcu3HjwZMqMMRPWbFjxw4kzvxy5cr8ekfENwA==", "levels": "eJxjsGKwZMCDATmoA5k=", "joined": "eJxjYGZg5mHgYTAAQoYDDAeAXAYGqACQywAALwYD/Q=="}, {"cell": [3, 4], "guide": 0.75, "times": "eJxjYEAGH+whNIcDhBaB0gxQWsABADeHAlw=", "levels": "eJxjsGKwYDABAAIEAKc=", "joined": "eJwrYgAAAOYAcw=="}, {"cell": [8, 4], "guide": 0.5, "times": "eJxNxikOgwAAAEEksgKBQBBCGkJIw1nu4/+v4QmIjuia2SD47z7N9SPkixETZnyzZMOWA7+cufDDmjsPnoyZMmfBij07Thy5cb0ej9ENwA==", "levels": "eJxjsGDACwE4IAOB", "joined": "eJxjYWBiYGRgaGBwACIGBQYBBg4GIKHAwAJkMDIwAQApAQH/"}, {"cell": [10, 4], "guide": 0.5834073153409091, "times": "eJxNz7tOAlEUhtG/pLSgoKAwhhBjjBERUREZ8IKAXOaN5tHmkXwEilmTeJqVb5/i7JP8P3+Lxouiscse+xzwhncc8YFjPvGFr5xxzncWXDVWzIdmPjXzpZlvzaw186OZjd5ybx52eMkrDnnNW97zkRNO+cw3Lrzb/n+pW+0X+2Vnzvxqpt3/YM4cNXNqLFixZkr3rFiXxRm8Wi40", "levels": "eJxjYIADCyCEkBAWiG3FYMZg88+awYTB7I71H/N/5kARywaLBtMGwwbdBs0GVSYLRrBaAE8zDFY=", "joined": "eJxjYMAKFICYBYXHCGI0oAgzwIRVQIQDEEvx/wEy/h9gYOCACTF/QNJYAKTYQOwUEMMBKyMJxBBA2AAAYbUJfg=="}, {"cell": [2, 4], "guide": 0.5, "times": "eJxjYEAGH+whNIcDVMABABf/Abg=", "levels": "eJxjsGCwAAAA5ABx", "joined": "eJxLAAAAYQBh"}, {"cell": [7, 4], "guide": 0.5, "times": "eJxNxisKgEAAQMGNGw0Gg0FERETEv9G9/2n2CAYn+Mq8EP7lx6SPyIIla7bsOXLjzpkLV168WbFhx4ETTx7pBY7MCeQ=", "levels": "eJxjsGBgYLCAQgTLAgAYmAIx", "joined": "eJxjYWBgZOBg8GBgYGIQYGhgEGACAAZ7APo="}, {"cell": [10, 5], "guide": 0.9607961730825513, "times": "eJxNyUlOAgEQhtF/ydIFCxYujCGEGENQZHKikUkGZThRH62P5BFc9DOxNq++quT//MwsRU2DV2yyxWve8JZtdtjlHe/ZY58PfOSATxxyxDEnnPKZL3zlG985Y1FbMnPNfOg/D+5fmvnWzFEzp9qCJSvm7M+SFXPxZ8mKWbgzS82sNLPWzEYzn5rZamanmb1mDsUvHzUx/A==", "levels": "eJxjsGFAgf+t/1v/tf5t/dX6tPUN6zXWx602WUVaMmBV9RUIXwNVTbROtt5ktccCAJaHGuE=", "joined": "eJxjYJD/94eBof7/BwbG/98PMLD//8/AIP8fLvSfgFD89wIUoR9wVf9B7P+/HzAw///fwMD//x8Dgz1Y6D8+oX1QQ+6jCCGp+tvAwAAAZQhZFg=="}, {"cell": [6, 5], "guide": 0.775, "times": "eJxjYEAGH+yhDAcIxQGlBaC0CJSWgdJKUFoNSmtAaS0orQOl9aC0BJRWgNIqDgCFvgZI", "levels": "eJxrsG6wZrBqsGiwZAADACSJAyI=", "joined": "eJyr2HHixAcGBgYAFSgDsQ=="}, {"cell": [5, 4], "guide": 0.5, "times": "eJxjYEAGH+yhDAcIxQGlRaC0DJRWgtJqUFoDSmtBaQEoLQGlFaC0igMAKuoFbg==", "levels": "eJxjsGBgYLBgAJFAGgAGngDh", "joined": "eJwTYOBhYOBgAAAAwwAl"}, {"cell": [11, 4], "guide": 0.5, "times": "eJxN0TlOA1AMRVGXlBQUFBQIIYQQQhDmMU4I8zxnOV6al8QSKHIKfnP+6yzdiP/vd+iTM+Y4zwWuco3r3OCAu9zjPk94ygsmRxzzkhNe8Zo3vOUd7/nARz7xmS98nVmMN5vxbjM+bManzfiyGd8248dmTG02Y5krXOQSt7nDTW7xiMc84CHPeM6hO/QoPWpMPUqP0qP0KD1Kj9Kj9Cg9So/So/QoPVKHZurQTB2aqUMzdWimDs3UoZk6NHOaf42pSQA=", "levels": "eJxjsGDAB/DLEgkAJSQAcQ==", "joined": "eJxjYGSgHWCiodkDDQAEKQAE"}, {"cell": [12, 5], "guide": 0.7426470588235294, "times": "eJxN0Tlu1lAUhuGvpKSgoEjxCyGEUISYZ8gNc8I8jwEz7eMsxUs5S/ESWAKFn0i4efz603VhJ/9ff3fcjJUjPMpjPM4tbniCJ3mKp3mG2zzLczzPC7zIS7zMK7zKa7zOG7zJW7zNO9zhWC1mVzN3NXNPM/c180AzDzXzSDOPNbOnmX3NPNHMU80808xzzbzQzMvVwWIzr+wsNvPazmIzb+wsNvPWzmIz7+yH/lidWJzZXJifqxsOTizObC7ML+c5OLE4s7kwv53n4MTizObC/HGegxPzzXMWm/luZ7GZyfs5OLE4s7kwvvPm8H/4T828914Wm/lgZ7GZj3YWm/lkZ7GZz3YWm/liZ7GZr3YWmzmws9gH4x9egJK0", "levels": "eJxjsGEgCf63/mf9x/qH9QfrB9YHrBusGawZrBiIARaUQwB9VxZf", "joined": "eJzt0EFqhDAAheFn4kIoQzyC95iF3kyhF5ob2IMMeARn58LR15dXmMyu60Kz+gkfD5KR5BcaAEFFoFVeVE+gU16VD2BQbqaYgLiaVrpMi2lQ9rNpreRoqtl4mubZdJjm2X43zbPcTDUbuZpqNnEx1WzP2VSz1GymjehpqtnEw1SzPXdTzVKzmWKK1Cw8m8jFNIhyNq1FOZo2oqcpWtHDFJ3obopBdDPFp3J1VaK8O4Mob846f+bg/FCd+JnFXz/Tq6pyGUrWJZuSb+/uSg7/s7/MfgNkB5RI"}, {"cell": [9, 4], "guide": 0.5, "times": "eJxNzzkKAkEQBdAKDQ0MDAxERERE3Heddtc5VR/ZIxjMG7CT178qqR/x/76FT6posMk+BxxyxDkXXHLLHfc8MFVmxkVm3GXGgy++7Rkfdtlhiz22OeWYM0644oZrnnliwSNv7rrKzObxlGv1ynWvUtYnl+kH2PUerg==", "levels": "eJxjsGIwYQBhELAAQlSSgQFZngGmCgBoPgN5", "joined": "eJxLYGAQYGBgcgBTMIDgsTAwMGIIgkACNn0IANYHAILYAi8="}, {"cell": [15, 5], "guide": 0.6875, "times": "eJxN1TfO6EQUhuFTUt6CgoLCQgghhJDJmTvkDCZnGC45m5xuMUvwEmYJXsJZgpcwS/ASKP7nSrh5fPRq6i/i/9952U+54DpOvIk38xbOvJN38W4+wAf5EB9mubAxHncznnIznnYznnMznnczXnIzXnYzlgsLG5Pxus7GZLypszEZb+tsTMa7OhuT8b7OxmR8qLMxGR/rbExGvXBiYWV8qrOwMq7oLKyMz3QWVsbnOgsr4wudhZXxpc7CyvhKZ2FlfK2zsDK+0VlYGd/qLKyM73QWVsb3Ogsr4wedhZXxo87CyvhJZ2FlrBde4sSZjRs7d8bP3nPizMaNnTvjF+85cWbjxs6d8av3nDizcWPnzvjNe06c2bixc2f87j0nzmzc2Lkz/vCeE2c2buzcGX96z4kzGzd27oy/vOfEmY0bO3fG395z4szGjZ074x/vOXFm48bOnfGv95w4s3Fj58646j0nzixcWLkyLvF63sAbeStv4+28g/fwXt7H+/kIH+VjvMwnLmyMJ92MZ9yMZ92MF9yMF92MV9yMV92M1y4sbEzGGzobk/GWzsZkvKOzMRnv6WxMxgc6G5Pxkc7GZHyiszGv3XayMznY7GRncrBd0ZkcbHayMznY7GRncrDZyc7kYLOTncnBZic7k4PNTnYmB5ud7EwONjvZmRxsdrIzOdjsZGdysNnJzuRgs5OdycFmJzuT49qe2sGFlSuTBwdPFju4sHJl8uDgyWIHF1auTB4cPFns4MLKlcmDgyeLHVxYuTJ5cPBksYMLK1cmDw6eLHZwYeXK5MHBk8UOLqxcmTw4eLLYwYWVK5MHB08WO7iwcmXy4ODJYgcXVq5MHhw8WezgwsqVyYOD57V9tYMbO3cmDw6eV8t/46/lvw==", "levels": "eJxjYBgFQxpYMVgiYwAQNAHN", "joined": "eJztyaENADAMA7BKozum/6Od1g8GokKbugoAAAAAAIAtN84T54uzvzmjMQH/"}, {"cell": [13, 5], "guide": 0.9855072463768116, "times": "eJxN0jeuFEEUheETEhIQEBCMEEIIIYT38Orhvfe2H3Ybdym9lLuUXgJLIOhvJCb55vSvSkqV/P/7u+PPWNnH/TzAgzzEDQ/zCI/yGI/zBE/yFE/zDM/yHM/zAi/yEi/zCq/yGq/zBnc4VovZtZmbNnPLZm7bzB2buWsz92zmvs08sJmHNvPIZh7bzBObeWozz2zm+epgsZkXOovNvNRZbOaVzmIzr3UWm3mjs9jMW53F3n7fW524/Nan1dn33nbm++qGgxOLM5sL88N5Dk4szmwuzE/nOTixOLO5ML+c5+DE4szmwrinDQcnFuftfTJ/nONg3tksNvNeZ7GZDzqLzXzUWWzmk85iM591Fpv5orPYzFedxWa+6Sw24z1uODixtu+VC+O9brbv3H3X3vgHfOekFA==", "levels": "eJxjsFltzWBDOfxv/d/6r/Vv66/Wr62vWq+2DrVebRVqSQ2T0c2GmgwEALZCJss=", "joined": "eJxzYAACxv8g8AlM/gAJMLCASXmwiACYXQ9i/nFAKP8IFmYHs4+MKh/myvXBZANYZD+I+Q/MZAILQ9IMN5j9AMweVT7cleMCAAFpDw4="}, {"cell": [13, 4], "guide": 0.5, "times": "eJxV0zeOVUEQhtEKCQkICAhaCCGEEMJ7mGbw3nvXDN4Ma6il9FJqKXcJLIHgnRdwk6Nf1cFNvoj/vr5iJ3ezcR8P8BCP8BhP8BTP8Bwv8BI7L3OTV3iV13idN3iTt3ibd3iX93ifD/hwZTIe2YzHNuOJzXhqM57ZjOc244XNeGkzXtmM1zbjjc14azPe2Yz3NuODzRgrO5PF+OjOZDG23Jksxid3Jovx2Z3JYnxxZ7IYX92ZLMY3dyaL8d2dyWL8cGeyGD/dmSzGL3cmi/F7ZWPnYHJyWb/f9o6T8Xdj5Q57F/dwL/fzIA/zKI/zJE/zLM/zIjf8r55Tz7lJPaeeU8+p59Rz6jn1nHpOPaeeU8+p59Rz13Gx67jYdVzsOi52HRe7jotdx8Wu42LXcbHruNh1XOw6LnYdF7uOi13Hxa7jYtPt4OTCptvByYVty52TC5tuBycXNt0OTi5suh2cXNh0Ozi5sOl2cHJh0+3g5MKm28HJhU23g5MLm24HJ5e16w7/eM/OwdJxeN+ZrO3+D2Zb4eA=", "levels": "eJxjYBjmwAITAgAW1AIx", "joined": "eJxjYBgFo2AUjIJRMAqGEmBB4zegcgVQuUxoqh1QeAqUGQ0Ae18BjQ=="}, {"cell": [16, 4], "guide": 0.6935281635802469, "times": "eJxN1juMJcUZBeA/nLADggkIShayRhayGhvw+EkBthleZvBzMNgU2MDYvBr8YIwfFJhgww437HDDDjescMMON6xwww43JLjfSNzku7/OPeq+2Yn4+md/wpd84IgDH+AxH+QJv8WH+W0+ysf4OL/HH/HH/Amf4FMHK+NpN+PnbsYzbsZzbsbzbsYv3IyX3IyXD2ZWNsav5KxsjN/IWdkYv5OzsjFekbOyMV6Vs7Ix/iBnZWO8Lmdlu77LwYWNnfUNORs765tyNnbWP8nZ2Fn/LGdjZ31LzsbO+racjZ31HTkbO+ulnI2d9S9yNnbWv8rZ2FnflbOxs74nZ2NnfV/Oxs76gZyNnfVDORs783TwnIUTGzd27swf6bNwYuPGzp35Y30WTmzc2Lkz/02fhRMbN3buzH/XZ+HExo2dO/M/9Fk4sXFj5878T30WTmzc2Lkzf6LPwomNGzt35it9Fk5s3Ni5M/9Ln4UTGzd27syf6rNwYuPGzp353/osnNi4sXNn/o8+Cyc2buzcmf+rz8KJjRs7d+b/6bNwYuPGzp35M30WTmzc2Lkz1YMnHHnKwktOvOLCW1x5m533uPM+0+eez5GnLLzkxCtW3uDMm1x4ixvvcud9xhcHjzjylJlnnHjFyhtceZs77zP9/+AJR54y84wTr7jwFjfeZXzp/3DgMTPPeM4Lbt7zLjvvMR7iN5n4DX6H3+XIR/gD/pCn/D6fPFgZ2c34mZvxUzfjWTfjzM140c14wX3t+cHGYGb9pZzBzPprOYOZ9bdyBjPrhZzBzPp7OYOZ9TU5g5n1j3IG87V2YGEwMduBhcHE/KacwcRsBxYGE7MdWBhMzHZgYTAx24GFwcRsBxYGE7MdWBhMzHZgYTAx24GFwcRsBxYGE7MdWBhMzHZgYTAx24GFwcRsBxYG07V23sjgwIUrK2cmO29kcODClZUzk503Mjhw4crKmcnOGxkcuHBl5cxk540MDly4snJmsvNGBgcuXFk5M9l5I4MDF66snJnsvJHBgQtXVs5Mdt7I4MCFKytnJjtvZHDgwpWVM5OdNzI4cOHKypnJzhsZHLhwZeXMZOeNDA5cuLJyZrLzRgYHLlxZOTPZeSODAxeurJyZ7LyRwYELV1bO17+z044ZPOI5L5h5xpk3WXmDG++y8Q4Hu+z4ep/xiOe8YOYZBzvomI13uPP+da53hytvs/Me0xcHTzjwmIWXPOcFF97izJtsvMPwnkeceZOFlzznBStvcOVtdt673qN24CkTTzjxioWXX+avALNAzq4=", "levels": "eJxbYPXBkgEErBgsR/EoJoQXANMLDDdYO1iDxYEAxkanEywfmIEwsnqYGAijmw8Aunlakg==", "joined": "eJzt1UEKwzAMBVGBtz5M7r/S0ZKcIF8wgZaM1o8Kxk5d9Tirqp/VBA5n4XDjsA4cNg4NCUFDQtCQEDQkBA0JQUNC0JAQNCQEDQlBQ0LQkBA0JAQNCUFDQtCQEDQkBA0JQUNC0JAQNCQEDQlBQ0LQkBA0JAQNCUFDQtCQEDQkBA0JQUNC0JAQNCQEDQnBvwh50TBRDK9C4f4Y7rTRDTvaXNlJJuYe/rD56XR3DPkbeaS3LIb8pz26jeGMQnaKY0j+1mTpSg8xhjtdH8Of/x/nH8M3HprJ/o++2idV21Y7"}, {"cell": [4, 5], "guide": 0.6875, "times": "eJxjYEAGH+yhDAcIxQGlJaC0DJQWgNIiDgBg7wMQ", "levels": "eJxjsGKwZABiAAOiAOc=", "joined": "eJwzPgMAATQBAA=="}], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 5.293663491000075, "finished_at": 1798151583.427617}');
INSERT INTO "trial_user_attributes" VALUES(3,2,'index','1');
INSERT INTO "trial_user_attributes" VALUES(4,2,'trial','{"index": 1, "knew": 0, "choices": {}, "finding": {"guide": 0.5050357409496556, "ratio": 0.5050357409496556, "values": {"unit": 15, "stages": 6}, "point": [], "instance": null, "evaluations": 1, "seconds": 0.06437574200003837, "kernel_seconds": 0.004223786000011387, "trace": [[1, 0.5050357409496556]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 8.483367366000039, "finished_at": 1798151592.1648564}');
INSERT INTO "trial_user_attributes" VALUES(5,3,'index','2');
INSERT INTO "trial_user_attributes" VALUES(6,3,'trial','{"index": 2, "knew": 1, "choices": {}, "finding": {"guide": 0.5, "ratio": 0.5, "values": {"n": 811, "seed": 0}, "point": [], "instance": {"format": "adversary-instance", "version": 1, "vertices": [{"id": 0, "arrival": 0, "deadline": 3}, {"id": 1, "arrival": 1, "deadline": 2}], "edges": [[0, 1]]}, "evaluations": 97, "seconds": 0.1274212850000822, "kernel_seconds": 0.021001768999440174, "trace": [[1, 0.5]], "lowest": null, "archive": [{"cell": [5, 5], "guide": 0.625, "times": "eJxjYEAGH+yhDAcIJQClRaC0EpTmgNIyUFoCSqtBaQUoreIAANinBJw=", "levels": "eJxjYGCwAEIrIGQAAAVcAOU=", "joined": "eJxjcJhkwAAAAxsBAw=="}, {"cell": [8, 5], "guide": 0.625, "times": "eJxNxikOgwAAAEEksgKBQBBCGkJIw1nu4/+v4QmIjuia2SD47z7N9SPkixFzvlmwZMuOPQcu3HjwZMqMMRPWbFjxw4kzvxy5cr8ekfENwA==", "levels": "eJxjYMACLBiswBgIAAc8AOU=", "joined": "eJxjYMACWBh4GAQYDEBMAAIYAFE="}, {"cell": [10, 4], "guide": 0.5, "times": "eJxV0DluAkEURdEOCQkcEBBYloUQQsiYGTMUeGAebDb0l9ZLYgkO+nRAJUdPFVTpZtnDSQVVPvGZr2yyzTe+s88hx5xyxgVTYTBb85Nf/OYPN9xyxz0PPPLEMy+8ep95uX/d/9nMmd2XhRW7zhpf2GCLHXbZ44AjTvjBOZf+s7IZa+oWuoVuoVvoFrqFbqFb6Ba6hW6hW+iWdEplJ+ZMZaebfUv/rQczYg==", "levels": "eJxjYAACCyDEBfDJoaoA0gA4TgHB", "joined": "eJxjYIABByBmZKAUUMcUIgyFiAEAUvMBBQ=="}, {"cell": [10, 5], "guide": 0.6875, "times": "eJxNzLlqQgEQhtG/TGlhYWEhEkRExCUa43oTl6jX5ZV8ZB/BwlM4zZmPgUne57G2FC8+WGGVNdbZYJOfbLHLHoccccJvzjjn78s786eZnWb2mjlq5qSZFdcs3JmLZq6auWmmzQ77HPCLY075wwWX3PrPbDRz0My/Zs6aKXVZPAGKLSaw", "levels": "eJxjsGKwZKAAAwDmUAcx", "joined": "eJxjMGBgYABhHihmhmKGA1AMUYDKw6McLgJTAdcCU4GiAAAW2gf5"}, {"cell": [12, 5], "guide": 0.625, "times": "eJxN0jtSVGEQhuEOCQ0MDAhOWRZlUZbFRZCLQnMRFVC5ieKNcWYjvZRZSi9llsASDOYJPMlzvurkD96I/7+HfT855xEf8ymf8wVXuMZX3OQWd/iGe0we8JBHPOY7nvA9P/AjT3nGc37iZ37hxdxiXNqMK5txbTNubMZXm3FrM77ZjO82485m/LAZP23GL5vx22b8sRn3NmM0N1lsxl93FpsxdmexGRN3FpuxwEU+4RIHPuMyX3KV69zga25zl2+57z36K/3VIfVX+iv9lf5Kf6W/0l/pr/RX+iv9lf5Kf6m7Zuqumbprpu6aqbtm6q6Zumum7pqpu2bqrpm6a6bumqm7Zuqumbprpu6ag85GnHLGQWcjTjnjMHbnlDMOOhtxytkk/wEgrobA", "levels": "eJxjYGCwAEIrIByUAACJwADl", "joined": "eJxjYIABATiLA87ygLMMGEbBKBh5AACz/wCR"}, {"cell": [12, 4], "guide": 0.5, "times": "eJxV0jlOHGEUhdEbEhIQEDhoIYQQshAzGAz8NvMMHrANBtqspJbCUt5SWAJLcNCnAio5+uqVVMlN3j1txDgnOMkPHHCK05zhLOf4kfNc4CKXuMwVrnKN69zgJ25yi5+5zR3uso3smC+a+aqZPc1818wPzfzUzK1mfmnmt2b+jGzMnTtzr5m/mnnQzKNmnjQz9D92LL7293/uLL4yb7sjx/SF75lLzVxp5tp/2LGYG3d2LOabOzsWs+89c6CZQ80caeZYMyeaOdXMmWbONZv9FJv9FJv9FJv9FJv9FJv9VK/9dP2e7KfY7KfY7KfY7KfY7KfY7Kc4sJMhXzjo98EhX/r3z757bv8BuO52/A==", "levels": "eJxjYAACCwzIgERaYFWBTQ35wAKhGwDGwAcB", "joined": "eJxjYMAETHBWA4yhAGNwkKmIAbciBMBjEqqiwe/CUYABGDEY+AEACHQFTw=="}, {"cell": [14, 4], "guide": 0.658447265625, "times": "eJxNzTmOFUYUBdAXOiRw4IDgCyHLshD6ZjBghi7MDAY+8wyFGWwzuekVvCX0EmoJvYS3hF5CLaGXQPBPQCWnrq6uXsT3b2/Dp635gfv4I3/ifi54gAf5M3/hrzzEw1zyNx7hUR7jcf7OEzzJU/yDp3mGZ3mOG2xrk3FeZvwpMy7IjIsy45LMuCwzrsiMqzLjmsy4LjNuyIy/ZMZNmXFLZtyWGau1jcli3NEzWYy7eiaLcU/PZDHu65ksxgM9k8V4qGeyGI/0TBbjsZ7JYjzRM1mMp3omi/FMz2QxnuuZLMYLPZPFeKlnshiv9EwWo69dsLEzOVicjNf2bOxMDhYn4297NnYmB4uT8caejZ3JweJkvLVnY2dysDgZ7+zZ2JkcLE7Ge3s2diYHi5Pxjz0bO5ODxcn4156NncnB4mT8Z8/GzuRgcTI+2LOxMzlYnIyP9mzsTA4WJ+OTPRs7k4PFyfhsz8bO5GBxMr7Ys7EzOVicjP/t2diZHCxOxubafVxwycYVOzeZ3ObgDou7nNxjfHWfCy7ZuGLnJpPbHNxhcZeTe4wt97ngko0rdm4yuc3BHRZ3Obm31b4BLMIoDw==", "levels": "eJw9UNsRgzAM00RcjktpbH46TsfwGB2HETpSJdvUnIPihyQAGAsnnLnyATyceTCrpt7UIJH3OVWPPbvFgEYVR6IF631V8O8TRymqMjGk8zVOrrw79xTaG+GpTj85h+tme4a4PSyYqWWt4G+e+gLd2XuwIw5L54NoS53y3O8P/bxOzvpV/2HnFNJTbZL9B6K5Ick=", "joined": "eJydVTlyBCEMBIqAckTgwKFCP4Mn+El6ugtmACEkju2ABR2tXhCMMRdw4xLq6KZIk/KA7xRMJC6r8oeDohv8cvqv99cTGyhFkLldk23pD240hHnVK2aK2IJ2VCoyBf1LxombJ2QRpKYIhGB14wmLXZ5PcSG3DrLlM5+B48QedkVYyTss/QHCMbcsD8g44O1DXw4BxVw0Tr9h+9KHkGtvoW/Lo9l1WTBGg5ywgh6BvAvPGGtAltjyi956JdgFY8tBwNJfAKRANa0zFKQ82IOugDpxzNrXZ73V4XirwJ4kbVl/kr1Qg7or8j54ew54WmqyaFcOIWSRQ+MYHs3UxJIu/3wchPb8E6IVSMSkhLCkB374MJCP42VTpD4FI94CIKHLloeV04+6XiJiVLJvX0acLPaSCBUlE5aMkW9VkqK+H3WFSXyP/egIYY6D6gNinHo2VrWiDhWd0wq2DVLRehaeo/QvkuePuXAnG/4BaRwVNQ=="}, {"cell": [15, 4], "guide": 0.5, "times": "eJxN1TkOJEUQBdAwMcvAwMAojRBCCKFh2NdJ9h2KfYdk2PdiHzOO0EfII/QR8gh9hDxCHwGjX0q08/QzKsyOH/H/3/n6xaVcvJUrr/Au3s2rvI8P8EE+wkf5BJ9kuZiMZ2TGczLjeZnxksx4RWa8JjPekBnbxcJ4S2a8LTPekRnvyoz3ZMb7MuMDmfGhzPhIZnwsMz6RGZ/KjM9kxucy4wuZUS+uTDbGl+ZMNsYNcyYb4ytzJhvja3MmG+MbcyYb41tzJhvjO3MmG+N7cyYbO+MH37Ey2Tnmdz9eLIyfvLMy2Tnmdz/bZ/zinZXJzjG/+9U+4zfvrOwcc75fvMrKnY1HDp65/m6flTsbjxw8c/3DPit3Nh45eOb6p31W7mw8cvDM9S/7rNzZeOTgmevf9lm5s/HIwTPXf+yzcmfjkYNnrv/aZ+XOxiMHz1xv2mfcwuDtvI138g7ey3t4P6/xYT7Ex/kYr/Opi/m0zHxWnr7onfGCPH3ZO/NVmfm6zHxTZtcLya4Xkl0vJLteSHa9kOx6Idn1QrLrhWTXC8muF5JdLyS7Xkh2vZDseiHZ9UKy64Vk1QOFg51VDxQOdtYb5hzsrHqgcLCz6oHCwc6qBwoHO6seKBzsrHqgcLCzuv+F1f9i55g9Me/97AG5zZ6YPTDfWdnnvZ89ILfZE7MH5jsr+7z3swfkNnti9sB8Z2W6/4WNi7se3Fh4YPLEzsVdD24sPDB5Yufirgc3Fh6YPLFzcdeDGwsPTJ7YubjrwY2FByZP7Fzc9eDGwgOTJ3Yu7npwY+GByRM7F3c9uLHwwOSJncvsAW4sN8t/Qi2Nnw==", "levels": "eJxjYMACLICQGD46jY9NCBBSi98ubKK4TEQVt4BCUtxFin/xhR2SHADPkQrx", "joined": "eJztljEOgCAMRdE4OHoEj/KPxtGdHV6isfmA5Y2PgZKWtqVk5AC/WqP4yHzEIxY6OMOu6DETAr87g7hjyMRkWDY6qMYgJsWSCYFP2p0qeBosBnB2KeyKEzzWX04MmYhD4PFj97g7/QKBb9hiDfRYTgKfdNg1ROCH+hMCH/eI1wtgy3K6AGJgBc4="}], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 8.631712496000091, "finished_at": 1798151592.3131993}');
INSERT INTO "trial_user_attributes" VALUES(7,4,'index','3');
INSERT INTO "trial_user_attributes" VALUES(8,4,'trial','{"index": 3, "knew": 2, "choices": {}, "finding": {"guide": 0.5049188677199473, "ratio": 0.5146174076321917, "values": {"k": 9, "m": 7, "late": 0.2751565825456089, "h": [[0.0, 0.2029494973988706], [0.2, 0.7952241060190095], [0.4, 0.9060648936935659], [0.6, 0.789145247616367], [0.8, 0.828993746460333], [1.0, 0.7802116094685866]], "a": [[0.0, 0.03698167761106774], [0.2, 0.028085187855902936], [0.4, 0.133835833991158], [0.6, 0.13120384985294664], [0.8, 0.12828743169157913], [1.0, 0.5531936178168569]], "b": [[0.0, 0.9802050766933889], [0.2, 0.9292644561163227], [0.4, 0.797784723270103], [0.6, 0.5009346448450815], [0.8, 0.1722513375662179], [1.0, 0.19276221062341709]]}, "point": [0.2751565825456089, 0.2029494973988706, 0.7952241060190095, 0.9060648936935659, 0.789145247616367, 0.828993746460333, 0.7802116094685866, 0.03698167761106774, 0.028085187855902936, 0.133835833991158, 0.13120384985294664, 0.12828743169157913, 0.5531936178168569, 0.9802050766933889, 0.9292644561163227, 0.797784723270103, 0.5009346448450815, 0.1722513375662179, 0.19276221062341709], "instance": null, "evaluations": 1, "seconds": 0.0015763589999551186, "kernel_seconds": 0.0006424050000077841, "trace": [[1, 0.5049188677199473]], "lowest": null, "archive": [], "unfinished": ""}, "failure": "", "rung": 0, "elapsed": 8.63824542000009, "finished_at": 1798151592.3197322}');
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
INSERT INTO "trial_values" VALUES(2,2,0,5.05035740949655642673e-01,'FINITE');
INSERT INTO "trial_values" VALUES(3,3,0,0.5,'FINITE');
INSERT INTO "trial_values" VALUES(4,4,0,5.04918867719947317418e-01,'FINITE');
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
INSERT INTO "trials" VALUES(1,0,1,'COMPLETE','2026-12-24 22:33:03.427617','2026-12-24 22:33:03.427617');
INSERT INTO "trials" VALUES(2,1,1,'COMPLETE','2026-12-24 22:33:12.164856','2026-12-24 22:33:12.164856');
INSERT INTO "trials" VALUES(3,2,1,'COMPLETE','2026-12-24 22:33:12.313199','2026-12-24 22:33:12.313199');
INSERT INTO "trials" VALUES(4,3,1,'COMPLETE','2026-12-24 22:33:12.319732','2026-12-24 22:33:12.319732');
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
