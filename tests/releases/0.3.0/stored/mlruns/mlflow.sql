BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('adversary.claim','guarantee',1);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The algorithm gets at least this on every instance, by an exact proof. Higher is better.',1);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',1);
INSERT INTO "experiment_tags" VALUES('adversary.claim','attack',2);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The algorithm gets only this ratio on one instance. Lower is a stronger attack.',2);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.a2875552344f4df7a2fa624d6aed9569','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''a2875552344f4df7a2fa624d6aed9569''", "runsExpanded": {"a2875552344f4df7a2fa624d6aed9569": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "late", "type": "SCATTER", "xaxis": {"key": "late", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.0", "type": "SCATTER", "xaxis": {"key": "h.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.1", "type": "SCATTER", "xaxis": {"key": "h.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.2", "type": "SCATTER", "xaxis": {"key": "h.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.3", "type": "SCATTER", "xaxis": {"key": "h.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.4", "type": "SCATTER", "xaxis": {"key": "h.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.20c362e167d049dbbe7081d8b7bbc8c8','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''20c362e167d049dbbe7081d8b7bbc8c8''", "runsExpanded": {"20c362e167d049dbbe7081d8b7bbc8c8": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.123c1d1498554fcdb061a67a10bd5ec5','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''123c1d1498554fcdb061a67a10bd5ec5''", "runsExpanded": {"123c1d1498554fcdb061a67a10bd5ec5": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "density", "type": "SCATTER", "xaxis": {"key": "density", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('adversary.claim','bound',3);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','No algorithm gets more than this on every instance, by an exact proof. Lower is stronger.',3);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',3);
INSERT INTO "experiment_tags" VALUES('adversary.claim','blind bound',4);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The same as a bound, for algorithms that ignore an edge until a deadline.',4);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',4);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.017a6bde183b496e8fe2e5bf50f85198','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''017a6bde183b496e8fe2e5bf50f85198''", "runsExpanded": {"017a6bde183b496e8fe2e5bf50f85198": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "curve.0", "type": "SCATTER", "xaxis": {"key": "curve.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.1", "type": "SCATTER", "xaxis": {"key": "curve.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.2", "type": "SCATTER", "xaxis": {"key": "curve.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.3", "type": "SCATTER", "xaxis": {"key": "curve.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.4", "type": "SCATTER", "xaxis": {"key": "curve.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.5", "type": "SCATTER", "xaxis": {"key": "curve.5", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.ec89f347fa37437391594fb333bf4d6f','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''ec89f347fa37437391594fb333bf4d6f''", "runsExpanded": {"ec89f347fa37437391594fb333bf4d6f": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "late", "type": "SCATTER", "xaxis": {"key": "late", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.0", "type": "SCATTER", "xaxis": {"key": "h.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.1", "type": "SCATTER", "xaxis": {"key": "h.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.2", "type": "SCATTER", "xaxis": {"key": "h.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.3", "type": "SCATTER", "xaxis": {"key": "h.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.4", "type": "SCATTER", "xaxis": {"key": "h.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.246eef989dda484298599e7d1ef724fe','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''246eef989dda484298599e7d1ef724fe''", "runsExpanded": {"246eef989dda484298599e7d1ef724fe": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "alpha", "type": "SCATTER", "xaxis": {"key": "alpha", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.ba8c2610f1324cc587c688452697922a','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''ba8c2610f1324cc587c688452697922a''", "runsExpanded": {"ba8c2610f1324cc587c688452697922a": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "alpha", "type": "SCATTER", "xaxis": {"key": "alpha", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.025297fe557a44fabe4926cb7b002899','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''025297fe557a44fabe4926cb7b002899''", "runsExpanded": {"025297fe557a44fabe4926cb7b002899": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "late", "type": "SCATTER", "xaxis": {"key": "late", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.0", "type": "SCATTER", "xaxis": {"key": "h.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.1", "type": "SCATTER", "xaxis": {"key": "h.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.2", "type": "SCATTER", "xaxis": {"key": "h.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.3", "type": "SCATTER", "xaxis": {"key": "h.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.4", "type": "SCATTER", "xaxis": {"key": "h.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.af7e9634f5954af08bdc2f01aa4fbdf2','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''af7e9634f5954af08bdc2f01aa4fbdf2''", "runsExpanded": {"af7e9634f5954af08bdc2f01aa4fbdf2": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "d", "type": "SCATTER", "xaxis": {"key": "d", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "c", "type": "SCATTER", "xaxis": {"key": "c", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "r", "type": "SCATTER", "xaxis": {"key": "r", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.d089fbdd37384d86a01345757f23c18e','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''d089fbdd37384d86a01345757f23c18e''", "runsExpanded": {"d089fbdd37384d86a01345757f23c18e": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.d7b77df9ed35466284ef3e8b1af65a1e','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''d7b77df9ed35466284ef3e8b1af65a1e''", "runsExpanded": {"d7b77df9ed35466284ef3e8b1af65a1e": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.07dc5b66044e4072a2df8caf24c7a475','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''07dc5b66044e4072a2df8caf24c7a475''", "runsExpanded": {"07dc5b66044e4072a2df8caf24c7a475": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "visitors", "type": "SCATTER", "xaxis": {"key": "visitors", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "first", "type": "SCATTER", "xaxis": {"key": "first", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "kept", "type": "SCATTER", "xaxis": {"key": "kept", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.a39a0a23d6ad4bb5a0dca8aff88b69c3','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''a39a0a23d6ad4bb5a0dca8aff88b69c3''", "runsExpanded": {"a39a0a23d6ad4bb5a0dca8aff88b69c3": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.9dd83625b9fd49d599aad3b111be6b88','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''9dd83625b9fd49d599aad3b111be6b88''", "runsExpanded": {"9dd83625b9fd49d599aad3b111be6b88": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.5d839896f20e4d4ebcde51b6387604be','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''5d839896f20e4d4ebcde51b6387604be''", "runsExpanded": {"5d839896f20e4d4ebcde51b6387604be": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.c838428342334109a8ed3bc95df0ce06','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''c838428342334109a8ed3bc95df0ce06''", "runsExpanded": {"c838428342334109a8ed3bc95df0ce06": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "alpha", "type": "SCATTER", "xaxis": {"key": "alpha", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('adversary.claim','reproduction',5);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The paper''s numbers, computed again.',5);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',5);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','file:///the-frozen-folder/mlruns/artifacts/0','active',1798151351079,1798151351079,'default');
INSERT INTO "experiments" VALUES(1,'Guarantees of a pricing','file:///the-frozen-folder/mlruns/artifacts/guarantee','active',1798151351658,1798151351658,'default');
INSERT INTO "experiments" VALUES(2,'Attacks on one algorithm','file:///the-frozen-folder/mlruns/artifacts/attack','active',1798151363543,1798151363543,'default');
INSERT INTO "experiments" VALUES(3,'Bounds on every algorithm','file:///the-frozen-folder/mlruns/artifacts/bound','active',1798151383854,1798151383854,'default');
INSERT INTO "experiments" VALUES(4,'Bounds on blind algorithms','file:///the-frozen-folder/mlruns/artifacts/blind-bound','active',1798151386390,1798151386390,'default');
INSERT INTO "experiments" VALUES(5,'The paper reproduced','file:///the-frozen-folder/mlruns/artifacts/reproduction','active',1798151728312,1798151728312,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('lp_by_round',5.90318722111690119547e-01,1798151351712,11,0,'e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "latest_metrics" VALUES('best_by_round',5.90318722111689120346e-01,1798151351721,11,0,'e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "latest_metrics" VALUES('lp_value',5.90318722111690119547e-01,1798151351749,0,0,'e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5903187,1798151351749,0,0,'e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "latest_metrics" VALUES('lp_by_round',5.85759717314488725925e-01,1798151355037,6,0,'cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "latest_metrics" VALUES('best_by_round',0.585759717314478,1798151355056,6,0,'cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "latest_metrics" VALUES('lp_value',5.85759717314488725925e-01,1798151355138,0,0,'cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5857597,1798151355138,0,0,'cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5062716,1798151359751,0,0,'8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.19809988037120396242e-01,1798151363763,0,0,'a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "latest_metrics" VALUES('found.late',3.32850158015084329754e-01,1798151372379,0,0,'a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151372379,0,0,'a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798151372379,0,0,'a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "latest_metrics" VALUES('at_least',0.5958159,1798151372379,0,0,'a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "latest_metrics" VALUES('ratio',0.639221921849418,1798151372379,0,0,'a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.19809988037120396242e-01,1798151363763,20,0,'a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "latest_metrics" VALUES('ratio',0.639221921849418,1798151372430,0,0,'7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "latest_metrics" VALUES('guide',6.19809988037120396242e-01,1798151372430,0,0,'7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.97916666666666629659e-01,1798151375389,0,0,'20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151376904,0,0,'20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "latest_metrics" VALUES('evaluations',1.0,1798151376904,0,0,'20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "latest_metrics" VALUES('margin',0.00188885564893994,1798151376904,0,0,'20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "latest_metrics" VALUES('draws',4000.0,1798151376904,0,0,'20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1798151376904,0,0,'20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "latest_metrics" VALUES('ratio',7.06541666666666734464e-01,1798151376904,0,0,'20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.97916666666666629659e-01,1798151375389,1,0,'20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "latest_metrics" VALUES('ratio',7.08104166666666756668e-01,1798151377004,0,0,'dd56b977db2c4391b96573729dc31ae3');
INSERT INTO "latest_metrics" VALUES('guide',6.97916666666666629659e-01,1798151377004,0,0,'dd56b977db2c4391b96573729dc31ae3');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.66666666666666629659e-01,1798151380420,0,0,'123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "latest_metrics" VALUES('found.density',5.63123365297963585085e-01,1798151381886,0,0,'123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151381886,0,0,'123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "latest_metrics" VALUES('evaluations',50.0,1798151381886,0,0,'123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1798151381886,0,0,'123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.66666666666666629659e-01,1798151380420,50,0,'123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1798151381972,0,0,'b42edff7b2694cddbf2f94916accd079');
INSERT INTO "latest_metrics" VALUES('guide',6.66666666666666629659e-01,1798151381972,0,0,'b42edff7b2694cddbf2f94916accd079');
INSERT INTO "latest_metrics" VALUES('matched',0.960984848485,1798151383997,0,0,'ad06320134274a5d849c0874c66d456b');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1798151383997,0,0,'ad06320134274a5d849c0874c66d456b');
INSERT INTO "latest_metrics" VALUES('bound',0.640656565657,1798151383997,0,0,'ad06320134274a5d849c0874c66d456b');
INSERT INTO "latest_metrics" VALUES('matched',4.291666666668,1798151386568,0,0,'f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1798151386568,0,0,'f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "latest_metrics" VALUES('blind_bound',0.715277777778,1798151386568,0,0,'f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "latest_metrics" VALUES('matched',1.339175327326,1798151388918,0,0,'175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "latest_metrics" VALUES('optimum',2.13333333333333330372e+00,1798151388918,0,0,'175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "latest_metrics" VALUES('bound',0.627738434685,1798151388918,0,0,'175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "latest_metrics" VALUES('vertices',450.0,1798151393475,0,0,'2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "latest_metrics" VALUES('edges',24075.0,1798151393475,0,0,'2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "latest_metrics" VALUES('optimum',150.0,1798151393475,0,0,'2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "latest_metrics" VALUES('at_least',0.4999993,1798151393475,0,0,'2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "latest_metrics" VALUES('ratio',0.743734940789192,1798151393475,0,0,'2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "latest_metrics" VALUES('vertices',12.0,1798151398639,0,0,'6435b0d5cb3049538234190df88726d7');
INSERT INTO "latest_metrics" VALUES('edges',19.0,1798151398639,0,0,'6435b0d5cb3049538234190df88726d7');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1798151398639,0,0,'6435b0d5cb3049538234190df88726d7');
INSERT INTO "latest_metrics" VALUES('at_least',0.4999993,1798151398639,0,0,'6435b0d5cb3049538234190df88726d7');
INSERT INTO "latest_metrics" VALUES('ratio',0.734375,1798151398639,0,0,'6435b0d5cb3049538234190df88726d7');
INSERT INTO "latest_metrics" VALUES('vertices',12.0,1798151398931,0,0,'fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "latest_metrics" VALUES('edges',19.0,1798151398931,0,0,'fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1798151398931,0,0,'fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "latest_metrics" VALUES('margin',2.92579235181133308005e-03,1798151398931,0,0,'fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "latest_metrics" VALUES('draws',4000.0,1798151398931,0,0,'fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1798151398931,0,0,'fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "latest_metrics" VALUES('ratio',6.96916666666666739793e-01,1798151398931,0,0,'fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "latest_metrics" VALUES('vertices',3.0,1798151406423,0,0,'8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "latest_metrics" VALUES('edges',3.0,1798151406423,0,0,'8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1798151406423,0,0,'8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1798151406423,0,0,'8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.32208979542236093607e-01,1798151413468,0,0,'017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151415500,0,0,'017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "latest_metrics" VALUES('evaluations',600.0,1798151415500,0,0,'017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "latest_metrics" VALUES('at_least',5.85786437626904854525e-01,1798151415500,0,0,'017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "latest_metrics" VALUES('ratio',6.57635256124432299174e-01,1798151415500,0,0,'017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.32208979542236093607e-01,1798151413468,600,0,'017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "latest_metrics" VALUES('ratio',6.57635256124432299174e-01,1798151415618,0,0,'d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "latest_metrics" VALUES('guide',6.32208979542236093607e-01,1798151415618,0,0,'d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "latest_metrics" VALUES('vertices',902.0,1798151420558,0,0,'a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "latest_metrics" VALUES('edges',15819.0,1798151420558,0,0,'a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "latest_metrics" VALUES('optimum',451.0,1798151420558,0,0,'a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "latest_metrics" VALUES('at_least',0.6003936,1798151420558,0,0,'a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "latest_metrics" VALUES('ratio',6.21265773246254315864e-01,1798151420558,0,0,'a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "latest_metrics" VALUES('matched',0.960984848485,1798151424565,0,0,'de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1798151424565,0,0,'de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "latest_metrics" VALUES('bound',0.640656565657,1798151424565,0,0,'de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5803595,1798151442113,0,0,'42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "latest_metrics" VALUES('vertices',86.0,1798151442293,0,0,'c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "latest_metrics" VALUES('edges',462.0,1798151442293,0,0,'c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "latest_metrics" VALUES('optimum',43.0,1798151442293,0,0,'c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "latest_metrics" VALUES('at_least',0.5803595,1798151442293,0,0,'c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "latest_metrics" VALUES('ratio',6.37367319175114799278e-01,1798151442293,0,0,'c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.17633635102923239657e-01,1798151443473,0,0,'ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "latest_metrics" VALUES('found.late',3.32850158015084329754e-01,1798151446119,0,0,'ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151446119,0,0,'ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "latest_metrics" VALUES('evaluations',5.0,1798151446119,0,0,'ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "latest_metrics" VALUES('at_least',0.5803595,1798151446119,0,0,'ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "latest_metrics" VALUES('ratio',0.638064206356527,1798151446119,0,0,'ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.17633635102923239657e-01,1798151443473,5,0,'ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "latest_metrics" VALUES('ratio',0.638064206356527,1798151446211,0,0,'72f59656f552457689bbe658f68135fa');
INSERT INTO "latest_metrics" VALUES('guide',6.17633635102923239657e-01,1798151446211,0,0,'72f59656f552457689bbe658f68135fa');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.613184715779472,1798151463087,1,0,'ba8c2610f1324cc587c688452697922a');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.04685023939191546027e-01,1798151453267,1,0,'246eef989dda484298599e7d1ef724fe');
INSERT INTO "latest_metrics" VALUES('found.alpha',4.82143595702648086742e-01,1798151464339,0,0,'246eef989dda484298599e7d1ef724fe');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1798151464339,0,0,'246eef989dda484298599e7d1ef724fe');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798151464339,0,0,'246eef989dda484298599e7d1ef724fe');
INSERT INTO "latest_metrics" VALUES('at_least',0.5803595,1798151464339,0,0,'246eef989dda484298599e7d1ef724fe');
INSERT INTO "latest_metrics" VALUES('ratio',6.04669079118044905385e-01,1798151464339,0,0,'246eef989dda484298599e7d1ef724fe');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.04685023939191546027e-01,1798151453267,20,0,'246eef989dda484298599e7d1ef724fe');
INSERT INTO "latest_metrics" VALUES('ratio',6.08926229312208078248e-01,1798151464465,0,0,'15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "latest_metrics" VALUES('guide',6.04685023939191546027e-01,1798151464465,0,0,'15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "latest_metrics" VALUES('ratio',6.29291736565094739219e-01,1798151464465,0,0,'0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "latest_metrics" VALUES('guide',6.28231709131387483502e-01,1798151464465,0,0,'0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "latest_metrics" VALUES('found.alpha',4.41222547124330344292e-01,1798151466562,0,0,'ba8c2610f1324cc587c688452697922a');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1798151466562,0,0,'ba8c2610f1324cc587c688452697922a');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798151466562,0,0,'ba8c2610f1324cc587c688452697922a');
INSERT INTO "latest_metrics" VALUES('bound',0.613170352866,1798151466562,0,0,'ba8c2610f1324cc587c688452697922a');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.613184715779472,1798151463087,20,0,'ba8c2610f1324cc587c688452697922a');
INSERT INTO "latest_metrics" VALUES('bound',0.617576950132,1798151466650,0,0,'1f2c3a2af32d4f149b0a0091d7ea1256');
INSERT INTO "latest_metrics" VALUES('guide',0.613184715779472,1798151466650,0,0,'1f2c3a2af32d4f149b0a0091d7ea1256');
INSERT INTO "latest_metrics" VALUES('bound',0.617184957173,1798151466650,0,0,'d9a838d049d3466ba57297cb45aada99');
INSERT INTO "latest_metrics" VALUES('guide',6.13875083504494378772e-01,1798151466650,0,0,'d9a838d049d3466ba57297cb45aada99');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.11778382489974292823e-01,1798151529670,2,0,'025297fe557a44fabe4926cb7b002899');
INSERT INTO "latest_metrics" VALUES('found.late',2.72637203350781176514e-01,1798151526339,0,0,'025297fe557a44fabe4926cb7b002899');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151526339,0,0,'025297fe557a44fabe4926cb7b002899');
INSERT INTO "latest_metrics" VALUES('evaluations',300.0,1798151526339,0,0,'025297fe557a44fabe4926cb7b002899');
INSERT INTO "latest_metrics" VALUES('at_least',0.6003936,1798151526339,0,0,'025297fe557a44fabe4926cb7b002899');
INSERT INTO "latest_metrics" VALUES('ratio',6.28456301775560222111e-01,1798151526339,0,0,'025297fe557a44fabe4926cb7b002899');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.613442943363413,1798151525745,300,0,'025297fe557a44fabe4926cb7b002899');
INSERT INTO "latest_metrics" VALUES('ratio',6.28456301775560222111e-01,1798151526423,0,0,'1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "latest_metrics" VALUES('guide',0.613442943363413,1798151526423,0,0,'1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798151544016,2,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('found.pools',2.0,1798151540484,0,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('found.hit',1.0,1798151540484,0,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('found.d',3.36913342696421092004e-01,1798151540484,0,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('found.c',3.23186672277748054948e-01,1798151540484,0,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('found.r',6.18472609365581238449e-01,1798151540484,0,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151540484,0,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('evaluations',10.0,1798151540484,0,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('bound',0.616766191752,1798151540484,0,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.14978555290444206526e-01,1798151538393,10,0,'af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "latest_metrics" VALUES('bound',0.618553828212,1798151540574,0,0,'157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "latest_metrics" VALUES('guide',6.14978555290444206526e-01,1798151540574,0,0,'157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.13235679546457190802e-01,1798151558170,2,0,'d089fbdd37384d86a01345757f23c18e');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151555443,0,0,'d089fbdd37384d86a01345757f23c18e');
INSERT INTO "latest_metrics" VALUES('evaluations',10.0,1798151555443,0,0,'d089fbdd37384d86a01345757f23c18e');
INSERT INTO "latest_metrics" VALUES('bound',0.613220541641,1798151555443,0,0,'d089fbdd37384d86a01345757f23c18e');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.13235679546457190802e-01,1798151550354,10,0,'d089fbdd37384d86a01345757f23c18e');
INSERT INTO "latest_metrics" VALUES('bound',0.617723743785,1798151555576,0,0,'ee40b07ea413430a82105d310c1590e4');
INSERT INTO "latest_metrics" VALUES('guide',6.13235679546457190802e-01,1798151555576,0,0,'ee40b07ea413430a82105d310c1590e4');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.5,1798151592319,3,0,'d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151587722,0,0,'d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "latest_metrics" VALUES('evaluations',100.0,1798151587722,0,0,'d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "latest_metrics" VALUES('ratio',0.5,1798151587722,0,0,'d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.5,1798151583427,100,0,'d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "latest_metrics" VALUES('ratio',0.5,1798151587811,0,0,'389bf53602b54454a668edd6521d1ef8');
INSERT INTO "latest_metrics" VALUES('guide',0.5,1798151587811,0,0,'389bf53602b54454a668edd6521d1ef8');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.13457381288197378665e-01,1798151606769,2,0,'07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "latest_metrics" VALUES('found.visitors',4.5566210493002340387e-01,1798151603286,0,0,'07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "latest_metrics" VALUES('found.first',4.1845787174932014274e-01,1798151603286,0,0,'07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "latest_metrics" VALUES('found.kept',0.377488295625494,1798151603286,0,0,'07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151603286,0,0,'07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798151603286,0,0,'07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "latest_metrics" VALUES('bound',0.615809056124,1798151603286,0,0,'07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.13457381288197378665e-01,1798151601379,20,0,'07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "latest_metrics" VALUES('bound',0.618160730959,1798151603387,0,0,'54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "latest_metrics" VALUES('guide',6.13457381288197378665e-01,1798151603387,0,0,'54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.5,1798151625948,2,0,'a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151621476,0,0,'a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "latest_metrics" VALUES('evaluations',400.0,1798151621476,0,0,'a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "latest_metrics" VALUES('ratio',0.5,1798151621476,0,0,'a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.5,1798151618279,400,0,'a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "latest_metrics" VALUES('ratio',0.5,1798151621627,0,0,'6d05865ff5084e2986e7859c53c80aa3');
INSERT INTO "latest_metrics" VALUES('guide',0.5,1798151621627,0,0,'6d05865ff5084e2986e7859c53c80aa3');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.66796875,1798151642080,3,0,'9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "latest_metrics" VALUES('found.late',2.75156582545608874301e-01,1798151637965,0,0,'9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151637965,0,0,'9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "latest_metrics" VALUES('evaluations',300.0,1798151637965,0,0,'9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "latest_metrics" VALUES('at_least',5.85786437626904854525e-01,1798151637965,0,0,'9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "latest_metrics" VALUES('ratio',6.66971080669710891797e-01,1798151637965,0,0,'9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',7.22222222222222209886e-01,1798151636636,300,0,'9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "latest_metrics" VALUES('ratio',7.22222222222222209886e-01,1798151638005,0,0,'26a2180c72dc40809029caffe45fdda9');
INSERT INTO "latest_metrics" VALUES('guide',7.22222222222222209886e-01,1798151638005,0,0,'26a2180c72dc40809029caffe45fdda9');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.5,1798151665476,2,0,'5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798151660723,0,0,'5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "latest_metrics" VALUES('evaluations',400.0,1798151660723,0,0,'5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "latest_metrics" VALUES('ratio',0.5,1798151660723,0,0,'5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.5,1798151658790,400,0,'5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "latest_metrics" VALUES('ratio',0.5,1798151660791,0,0,'3042dfdaf4f046339fba94eb13f95131');
INSERT INTO "latest_metrics" VALUES('guide',0.5,1798151660791,0,0,'3042dfdaf4f046339fba94eb13f95131');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.13417721195913090426e-01,1798151696207,7,0,'c838428342334109a8ed3bc95df0ce06');
INSERT INTO "latest_metrics" VALUES('found.alpha',4.39799042077580359944e-01,1798151686578,0,0,'c838428342334109a8ed3bc95df0ce06');
INSERT INTO "latest_metrics" VALUES('trials',6.0,1798151686578,0,0,'c838428342334109a8ed3bc95df0ce06');
INSERT INTO "latest_metrics" VALUES('evaluations',880.0,1798151686578,0,0,'c838428342334109a8ed3bc95df0ce06');
INSERT INTO "latest_metrics" VALUES('at_least',0.6003936,1798151686578,0,0,'c838428342334109a8ed3bc95df0ce06');
INSERT INTO "latest_metrics" VALUES('ratio',6.14452792194218666566e-01,1798151686578,0,0,'c838428342334109a8ed3bc95df0ce06');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.13417721195913090426e-01,1798151685241,880,0,'c838428342334109a8ed3bc95df0ce06');
INSERT INTO "latest_metrics" VALUES('ratio',6.18856350932562637723e-01,1798151686718,0,0,'567c66792327462f94be474453c8e2d6');
INSERT INTO "latest_metrics" VALUES('guide',6.13417721195913090426e-01,1798151686718,0,0,'567c66792327462f94be474453c8e2d6');
INSERT INTO "latest_metrics" VALUES('ratio',6.18856350932562637723e-01,1798151686718,0,0,'37c0f025401e4184a13a919fc8b185af');
INSERT INTO "latest_metrics" VALUES('guide',6.13417721195913090426e-01,1798151686718,0,0,'37c0f025401e4184a13a919fc8b185af');
INSERT INTO "latest_metrics" VALUES('ratio',6.18856350932562637723e-01,1798151686718,0,0,'afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "latest_metrics" VALUES('guide',6.13417721195913090426e-01,1798151686718,0,0,'afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "latest_metrics" VALUES('ratio',6.18856350932562748745e-01,1798151686718,0,0,'8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "latest_metrics" VALUES('guide',6.1341772119591331247e-01,1798151686718,0,0,'8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "latest_metrics" VALUES('ratio',6.18856350932562748745e-01,1798151686718,0,0,'273f0843365c4afb9f78f158b92642d0');
INSERT INTO "latest_metrics" VALUES('guide',6.1341772119591331247e-01,1798151686718,0,0,'273f0843365c4afb9f78f158b92642d0');
INSERT INTO "latest_metrics" VALUES('ratio',6.18395423769897867316e-01,1798151686718,0,0,'85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "latest_metrics" VALUES('guide',6.14445849722441761464e-01,1798151686718,0,0,'85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "latest_metrics" VALUES('rows',13.0,1798151728409,0,0,'0e6765b2bd4449799417998dc55df87a');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1798151728409,0,0,'0e6765b2bd4449799417998dc55df87a');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1798151351712,'e58ee74c386c458482d591f07d0e27e7',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',6.49125900142944134429e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',1,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.9987773912386055386e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.92272639916306409268e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',3,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.92165503182926933334e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',4,0);
INSERT INTO "metrics" VALUES('lp_by_round',0.591447493529599,1798151351712,'e58ee74c386c458482d591f07d0e27e7',5,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.91392325683484876286e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',6,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90568826167910843061e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',7,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90343833500477255249e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',8,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.9032041918191258123e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',9,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90318844722205748887e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',10,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90318722111690119547e-01,1798151351712,'e58ee74c386c458482d591f07d0e27e7',11,0);
INSERT INTO "metrics" VALUES('best_by_round',4.99531249999999871214e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',0,0);
INSERT INTO "metrics" VALUES('best_by_round',5.43127287920070811466e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',1,0);
INSERT INTO "metrics" VALUES('best_by_round',5.7742222970820322736e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',2,0);
INSERT INTO "metrics" VALUES('best_by_round',0.584335926124478,1798151351721,'e58ee74c386c458482d591f07d0e27e7',3,0);
INSERT INTO "metrics" VALUES('best_by_round',5.88416564086156723689e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',4,0);
INSERT INTO "metrics" VALUES('best_by_round',5.89921363570999890413e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',5,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90039507706599075653e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',6,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90039507706599075653e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',7,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90091118624324173502e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',8,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90183519534395628625e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',9,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90315295803183315292e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',10,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90318722111689120346e-01,1798151351721,'e58ee74c386c458482d591f07d0e27e7',11,0);
INSERT INTO "metrics" VALUES('lp_value',5.90318722111690119547e-01,1798151351749,'e58ee74c386c458482d591f07d0e27e7',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5903187,1798151351749,'e58ee74c386c458482d591f07d0e27e7',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1798151355037,'cf6ab7a2ce0147c2a8609f9026cb8d94',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1798151355037,'cf6ab7a2ce0147c2a8609f9026cb8d94',1,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.8621684442406429838e-01,1798151355037,'cf6ab7a2ce0147c2a8609f9026cb8d94',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85792314055849527854e-01,1798151355037,'cf6ab7a2ce0147c2a8609f9026cb8d94',3,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85783320679388541663e-01,1798151355037,'cf6ab7a2ce0147c2a8609f9026cb8d94',4,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85767148373083412771e-01,1798151355037,'cf6ab7a2ce0147c2a8609f9026cb8d94',5,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85759717314488725925e-01,1798151355037,'cf6ab7a2ce0147c2a8609f9026cb8d94',6,0);
INSERT INTO "metrics" VALUES('best_by_round',4.99949999999999783462e-01,1798151355056,'cf6ab7a2ce0147c2a8609f9026cb8d94',0,0);
INSERT INTO "metrics" VALUES('best_by_round',5.8567999999999953431e-01,1798151355056,'cf6ab7a2ce0147c2a8609f9026cb8d94',1,0);
INSERT INTO "metrics" VALUES('best_by_round',5.8567999999999953431e-01,1798151355056,'cf6ab7a2ce0147c2a8609f9026cb8d94',2,0);
INSERT INTO "metrics" VALUES('best_by_round',0.58569051515998,1798151355056,'cf6ab7a2ce0147c2a8609f9026cb8d94',3,0);
INSERT INTO "metrics" VALUES('best_by_round',0.585710835394315,1798151355056,'cf6ab7a2ce0147c2a8609f9026cb8d94',4,0);
INSERT INTO "metrics" VALUES('best_by_round',5.85731648080759836894e-01,1798151355056,'cf6ab7a2ce0147c2a8609f9026cb8d94',5,0);
INSERT INTO "metrics" VALUES('best_by_round',0.585759717314478,1798151355056,'cf6ab7a2ce0147c2a8609f9026cb8d94',6,0);
INSERT INTO "metrics" VALUES('lp_value',5.85759717314488725925e-01,1798151355138,'cf6ab7a2ce0147c2a8609f9026cb8d94',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5857597,1798151355138,'cf6ab7a2ce0147c2a8609f9026cb8d94',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5062716,1798151359751,'8f8d7daa057f463f81f2807860cff49b',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.19809988037120396242e-01,1798151363763,'a2875552344f4df7a2fa624d6aed9569',0,0);
INSERT INTO "metrics" VALUES('found.late',3.32850158015084329754e-01,1798151372379,'a2875552344f4df7a2fa624d6aed9569',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151372379,'a2875552344f4df7a2fa624d6aed9569',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798151372379,'a2875552344f4df7a2fa624d6aed9569',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5958159,1798151372379,'a2875552344f4df7a2fa624d6aed9569',0,0);
INSERT INTO "metrics" VALUES('ratio',0.639221921849418,1798151372379,'a2875552344f4df7a2fa624d6aed9569',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.28560242930609858191e-01,1798151363763,'a2875552344f4df7a2fa624d6aed9569',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.19809988037120396242e-01,1798151363763,'a2875552344f4df7a2fa624d6aed9569',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.19809988037120396242e-01,1798151363763,'a2875552344f4df7a2fa624d6aed9569',20,0);
INSERT INTO "metrics" VALUES('ratio',0.639221921849418,1798151372430,'7e498f98b52f46c7808c2bee4f448f9d',0,0);
INSERT INTO "metrics" VALUES('guide',6.19809988037120396242e-01,1798151372430,'7e498f98b52f46c7808c2bee4f448f9d',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.97916666666666629659e-01,1798151375389,'20c362e167d049dbbe7081d8b7bbc8c8',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151376904,'20c362e167d049dbbe7081d8b7bbc8c8',0,0);
INSERT INTO "metrics" VALUES('evaluations',1.0,1798151376904,'20c362e167d049dbbe7081d8b7bbc8c8',0,0);
INSERT INTO "metrics" VALUES('margin',0.00188885564893994,1798151376904,'20c362e167d049dbbe7081d8b7bbc8c8',0,0);
INSERT INTO "metrics" VALUES('draws',4000.0,1798151376904,'20c362e167d049dbbe7081d8b7bbc8c8',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1798151376904,'20c362e167d049dbbe7081d8b7bbc8c8',0,0);
INSERT INTO "metrics" VALUES('ratio',7.06541666666666734464e-01,1798151376904,'20c362e167d049dbbe7081d8b7bbc8c8',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.97916666666666629659e-01,1798151375389,'20c362e167d049dbbe7081d8b7bbc8c8',1,0);
INSERT INTO "metrics" VALUES('ratio',7.08104166666666756668e-01,1798151377004,'dd56b977db2c4391b96573729dc31ae3',0,0);
INSERT INTO "metrics" VALUES('guide',6.97916666666666629659e-01,1798151377004,'dd56b977db2c4391b96573729dc31ae3',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.66666666666666629659e-01,1798151380420,'123c1d1498554fcdb061a67a10bd5ec5',0,0);
INSERT INTO "metrics" VALUES('found.density',5.63123365297963585085e-01,1798151381886,'123c1d1498554fcdb061a67a10bd5ec5',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151381886,'123c1d1498554fcdb061a67a10bd5ec5',0,0);
INSERT INTO "metrics" VALUES('evaluations',50.0,1798151381886,'123c1d1498554fcdb061a67a10bd5ec5',0,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1798151381886,'123c1d1498554fcdb061a67a10bd5ec5',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',1.0,1798151380420,'123c1d1498554fcdb061a67a10bd5ec5',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.66666666666666629659e-01,1798151380420,'123c1d1498554fcdb061a67a10bd5ec5',10,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.66666666666666629659e-01,1798151380420,'123c1d1498554fcdb061a67a10bd5ec5',50,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1798151381972,'b42edff7b2694cddbf2f94916accd079',0,0);
INSERT INTO "metrics" VALUES('guide',6.66666666666666629659e-01,1798151381972,'b42edff7b2694cddbf2f94916accd079',0,0);
INSERT INTO "metrics" VALUES('matched',0.960984848485,1798151383997,'ad06320134274a5d849c0874c66d456b',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1798151383997,'ad06320134274a5d849c0874c66d456b',0,0);
INSERT INTO "metrics" VALUES('bound',0.640656565657,1798151383997,'ad06320134274a5d849c0874c66d456b',0,0);
INSERT INTO "metrics" VALUES('matched',4.291666666668,1798151386568,'f6633ec7e2f24af68fd942661a9db4b8',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1798151386568,'f6633ec7e2f24af68fd942661a9db4b8',0,0);
INSERT INTO "metrics" VALUES('blind_bound',0.715277777778,1798151386568,'f6633ec7e2f24af68fd942661a9db4b8',0,0);
INSERT INTO "metrics" VALUES('matched',1.339175327326,1798151388918,'175cd32af5374d6789a6e99d8f75e53a',0,0);
INSERT INTO "metrics" VALUES('optimum',2.13333333333333330372e+00,1798151388918,'175cd32af5374d6789a6e99d8f75e53a',0,0);
INSERT INTO "metrics" VALUES('bound',0.627738434685,1798151388918,'175cd32af5374d6789a6e99d8f75e53a',0,0);
INSERT INTO "metrics" VALUES('vertices',450.0,1798151393475,'2af9a3ca8a3b4ee1b591dee9355750e4',0,0);
INSERT INTO "metrics" VALUES('edges',24075.0,1798151393475,'2af9a3ca8a3b4ee1b591dee9355750e4',0,0);
INSERT INTO "metrics" VALUES('optimum',150.0,1798151393475,'2af9a3ca8a3b4ee1b591dee9355750e4',0,0);
INSERT INTO "metrics" VALUES('at_least',0.4999993,1798151393475,'2af9a3ca8a3b4ee1b591dee9355750e4',0,0);
INSERT INTO "metrics" VALUES('ratio',0.743734940789192,1798151393475,'2af9a3ca8a3b4ee1b591dee9355750e4',0,0);
INSERT INTO "metrics" VALUES('vertices',12.0,1798151398639,'6435b0d5cb3049538234190df88726d7',0,0);
INSERT INTO "metrics" VALUES('edges',19.0,1798151398639,'6435b0d5cb3049538234190df88726d7',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1798151398639,'6435b0d5cb3049538234190df88726d7',0,0);
INSERT INTO "metrics" VALUES('at_least',0.4999993,1798151398639,'6435b0d5cb3049538234190df88726d7',0,0);
INSERT INTO "metrics" VALUES('ratio',0.734375,1798151398639,'6435b0d5cb3049538234190df88726d7',0,0);
INSERT INTO "metrics" VALUES('vertices',12.0,1798151398931,'fce5db873c3a49b89efb24e4a7a06599',0,0);
INSERT INTO "metrics" VALUES('edges',19.0,1798151398931,'fce5db873c3a49b89efb24e4a7a06599',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1798151398931,'fce5db873c3a49b89efb24e4a7a06599',0,0);
INSERT INTO "metrics" VALUES('margin',2.92579235181133308005e-03,1798151398931,'fce5db873c3a49b89efb24e4a7a06599',0,0);
INSERT INTO "metrics" VALUES('draws',4000.0,1798151398931,'fce5db873c3a49b89efb24e4a7a06599',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1798151398931,'fce5db873c3a49b89efb24e4a7a06599',0,0);
INSERT INTO "metrics" VALUES('ratio',6.96916666666666739793e-01,1798151398931,'fce5db873c3a49b89efb24e4a7a06599',0,0);
INSERT INTO "metrics" VALUES('vertices',3.0,1798151406423,'8e1a0cabf2ee453099a4f9ccf420f4bd',0,0);
INSERT INTO "metrics" VALUES('edges',3.0,1798151406423,'8e1a0cabf2ee453099a4f9ccf420f4bd',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1798151406423,'8e1a0cabf2ee453099a4f9ccf420f4bd',0,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1798151406423,'8e1a0cabf2ee453099a4f9ccf420f4bd',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.32208979542236093607e-01,1798151413468,'017a6bde183b496e8fe2e5bf50f85198',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151415500,'017a6bde183b496e8fe2e5bf50f85198',0,0);
INSERT INTO "metrics" VALUES('evaluations',600.0,1798151415500,'017a6bde183b496e8fe2e5bf50f85198',0,0);
INSERT INTO "metrics" VALUES('at_least',5.85786437626904854525e-01,1798151415500,'017a6bde183b496e8fe2e5bf50f85198',0,0);
INSERT INTO "metrics" VALUES('ratio',6.57635256124432299174e-01,1798151415500,'017a6bde183b496e8fe2e5bf50f85198',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',7.000102996826171875e-01,1798151413468,'017a6bde183b496e8fe2e5bf50f85198',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.87547629934461168588e-01,1798151413468,'017a6bde183b496e8fe2e5bf50f85198',2,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.6669921875,1798151413468,'017a6bde183b496e8fe2e5bf50f85198',39,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.32208979542236093607e-01,1798151413468,'017a6bde183b496e8fe2e5bf50f85198',83,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.32208979542236093607e-01,1798151413468,'017a6bde183b496e8fe2e5bf50f85198',600,0);
INSERT INTO "metrics" VALUES('ratio',6.57635256124432299174e-01,1798151415618,'d01c23664e1c4e6ca788860cf207b0f8',0,0);
INSERT INTO "metrics" VALUES('guide',6.32208979542236093607e-01,1798151415618,'d01c23664e1c4e6ca788860cf207b0f8',0,0);
INSERT INTO "metrics" VALUES('vertices',902.0,1798151420558,'a63ebb72b0fb4bf9b63cab60ac2ea964',0,0);
INSERT INTO "metrics" VALUES('edges',15819.0,1798151420558,'a63ebb72b0fb4bf9b63cab60ac2ea964',0,0);
INSERT INTO "metrics" VALUES('optimum',451.0,1798151420558,'a63ebb72b0fb4bf9b63cab60ac2ea964',0,0);
INSERT INTO "metrics" VALUES('at_least',0.6003936,1798151420558,'a63ebb72b0fb4bf9b63cab60ac2ea964',0,0);
INSERT INTO "metrics" VALUES('ratio',6.21265773246254315864e-01,1798151420558,'a63ebb72b0fb4bf9b63cab60ac2ea964',0,0);
INSERT INTO "metrics" VALUES('matched',0.960984848485,1798151424565,'de55abef182a475f8689fcfd1baafe6b',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1798151424565,'de55abef182a475f8689fcfd1baafe6b',0,0);
INSERT INTO "metrics" VALUES('bound',0.640656565657,1798151424565,'de55abef182a475f8689fcfd1baafe6b',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5803595,1798151442113,'42a6f7c07a8e4cf5b187eec82ff8d32c',0,0);
INSERT INTO "metrics" VALUES('vertices',86.0,1798151442293,'c7ee3d39fa0e47518cb94fea9e56b059',0,0);
INSERT INTO "metrics" VALUES('edges',462.0,1798151442293,'c7ee3d39fa0e47518cb94fea9e56b059',0,0);
INSERT INTO "metrics" VALUES('optimum',43.0,1798151442293,'c7ee3d39fa0e47518cb94fea9e56b059',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5803595,1798151442293,'c7ee3d39fa0e47518cb94fea9e56b059',0,0);
INSERT INTO "metrics" VALUES('ratio',6.37367319175114799278e-01,1798151442293,'c7ee3d39fa0e47518cb94fea9e56b059',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.17633635102923239657e-01,1798151443473,'ec89f347fa37437391594fb333bf4d6f',0,0);
INSERT INTO "metrics" VALUES('found.late',3.32850158015084329754e-01,1798151446119,'ec89f347fa37437391594fb333bf4d6f',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151446119,'ec89f347fa37437391594fb333bf4d6f',0,0);
INSERT INTO "metrics" VALUES('evaluations',5.0,1798151446119,'ec89f347fa37437391594fb333bf4d6f',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5803595,1798151446119,'ec89f347fa37437391594fb333bf4d6f',0,0);
INSERT INTO "metrics" VALUES('ratio',0.638064206356527,1798151446119,'ec89f347fa37437391594fb333bf4d6f',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.24342905356316535403e-01,1798151443473,'ec89f347fa37437391594fb333bf4d6f',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.17633635102923239657e-01,1798151443473,'ec89f347fa37437391594fb333bf4d6f',5,0);
INSERT INTO "metrics" VALUES('ratio',0.638064206356527,1798151446211,'72f59656f552457689bbe658f68135fa',0,0);
INSERT INTO "metrics" VALUES('guide',6.17633635102923239657e-01,1798151446211,'72f59656f552457689bbe658f68135fa',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613184715779472,1798151454101,'ba8c2610f1324cc587c688452697922a',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.28231709131387483502e-01,1798151453180,'246eef989dda484298599e7d1ef724fe',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.04685023939191546027e-01,1798151453267,'246eef989dda484298599e7d1ef724fe',1,0);
INSERT INTO "metrics" VALUES('found.alpha',4.82143595702648086742e-01,1798151464339,'246eef989dda484298599e7d1ef724fe',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1798151464339,'246eef989dda484298599e7d1ef724fe',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798151464339,'246eef989dda484298599e7d1ef724fe',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5803595,1798151464339,'246eef989dda484298599e7d1ef724fe',0,0);
INSERT INTO "metrics" VALUES('ratio',6.04669079118044905385e-01,1798151464339,'246eef989dda484298599e7d1ef724fe',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.32751795452926923957e-01,1798151453180,'246eef989dda484298599e7d1ef724fe',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.30277907324467423499e-01,1798151453180,'246eef989dda484298599e7d1ef724fe',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.28811538924395452276e-01,1798151453180,'246eef989dda484298599e7d1ef724fe',7,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.28231709131387483502e-01,1798151453180,'246eef989dda484298599e7d1ef724fe',10,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.04685023939191546027e-01,1798151453267,'246eef989dda484298599e7d1ef724fe',12,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.04685023939191546027e-01,1798151453267,'246eef989dda484298599e7d1ef724fe',20,0);
INSERT INTO "metrics" VALUES('ratio',6.08926229312208078248e-01,1798151464465,'15ea9a92b7da40c5b05325e1f40f47f1',0,0);
INSERT INTO "metrics" VALUES('guide',6.04685023939191546027e-01,1798151464465,'15ea9a92b7da40c5b05325e1f40f47f1',0,0);
INSERT INTO "metrics" VALUES('ratio',6.29291736565094739219e-01,1798151464465,'0f3d1c279d2e47efaf37ddb51fd91162',0,0);
INSERT INTO "metrics" VALUES('guide',6.28231709131387483502e-01,1798151464465,'0f3d1c279d2e47efaf37ddb51fd91162',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613184715779472,1798151463087,'ba8c2610f1324cc587c688452697922a',1,0);
INSERT INTO "metrics" VALUES('found.alpha',4.41222547124330344292e-01,1798151466562,'ba8c2610f1324cc587c688452697922a',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1798151466562,'ba8c2610f1324cc587c688452697922a',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798151466562,'ba8c2610f1324cc587c688452697922a',0,0);
INSERT INTO "metrics" VALUES('bound',0.613170352866,1798151466562,'ba8c2610f1324cc587c688452697922a',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.14968859385596089417e-01,1798151454101,'ba8c2610f1324cc587c688452697922a',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13437640849760934536e-01,1798151454101,'ba8c2610f1324cc587c688452697922a',8,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.613184715779472,1798151454101,'ba8c2610f1324cc587c688452697922a',10,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.613184715779472,1798151463087,'ba8c2610f1324cc587c688452697922a',20,0);
INSERT INTO "metrics" VALUES('bound',0.617576950132,1798151466650,'1f2c3a2af32d4f149b0a0091d7ea1256',0,0);
INSERT INTO "metrics" VALUES('guide',0.613184715779472,1798151466650,'1f2c3a2af32d4f149b0a0091d7ea1256',0,0);
INSERT INTO "metrics" VALUES('bound',0.617184957173,1798151466650,'d9a838d049d3466ba57297cb45aada99',0,0);
INSERT INTO "metrics" VALUES('guide',6.13875083504494378772e-01,1798151466650,'d9a838d049d3466ba57297cb45aada99',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613442943363413,1798151525745,'025297fe557a44fabe4926cb7b002899',0,0);
INSERT INTO "metrics" VALUES('found.late',2.72637203350781176514e-01,1798151526339,'025297fe557a44fabe4926cb7b002899',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151526339,'025297fe557a44fabe4926cb7b002899',0,0);
INSERT INTO "metrics" VALUES('evaluations',300.0,1798151526339,'025297fe557a44fabe4926cb7b002899',0,0);
INSERT INTO "metrics" VALUES('at_least',0.6003936,1798151526339,'025297fe557a44fabe4926cb7b002899',0,0);
INSERT INTO "metrics" VALUES('ratio',6.28456301775560222111e-01,1798151526339,'025297fe557a44fabe4926cb7b002899',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.652302385114885,1798151525745,'025297fe557a44fabe4926cb7b002899',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.15492910780386814906e-01,1798151525745,'025297fe557a44fabe4926cb7b002899',2,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13980529159584342835e-01,1798151525745,'025297fe557a44fabe4926cb7b002899',47,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13937593061652409076e-01,1798151525745,'025297fe557a44fabe4926cb7b002899',60,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13757142665144805881e-01,1798151525745,'025297fe557a44fabe4926cb7b002899',102,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13516431579356424919e-01,1798151525745,'025297fe557a44fabe4926cb7b002899',177,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.613442943363413,1798151525745,'025297fe557a44fabe4926cb7b002899',182,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.613442943363413,1798151525745,'025297fe557a44fabe4926cb7b002899',300,0);
INSERT INTO "metrics" VALUES('ratio',6.28456301775560222111e-01,1798151526423,'1ec1fb3841414191a4a890c0752d1e21',0,0);
INSERT INTO "metrics" VALUES('guide',0.613442943363413,1798151526423,'1ec1fb3841414191a4a890c0752d1e21',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.11778382489974292823e-01,1798151529474,'025297fe557a44fabe4926cb7b002899',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.11778382489974292823e-01,1798151529670,'025297fe557a44fabe4926cb7b002899',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798151538393,'af7e9634f5954af08bdc2f01aa4fbdf2',0,0);
INSERT INTO "metrics" VALUES('found.pools',2.0,1798151540484,'af7e9634f5954af08bdc2f01aa4fbdf2',0,0);
INSERT INTO "metrics" VALUES('found.hit',1.0,1798151540484,'af7e9634f5954af08bdc2f01aa4fbdf2',0,0);
INSERT INTO "metrics" VALUES('found.d',3.36913342696421092004e-01,1798151540484,'af7e9634f5954af08bdc2f01aa4fbdf2',0,0);
INSERT INTO "metrics" VALUES('found.c',3.23186672277748054948e-01,1798151540484,'af7e9634f5954af08bdc2f01aa4fbdf2',0,0);
INSERT INTO "metrics" VALUES('found.r',6.18472609365581238449e-01,1798151540484,'af7e9634f5954af08bdc2f01aa4fbdf2',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151540484,'af7e9634f5954af08bdc2f01aa4fbdf2',0,0);
INSERT INTO "metrics" VALUES('evaluations',10.0,1798151540484,'af7e9634f5954af08bdc2f01aa4fbdf2',0,0);
INSERT INTO "metrics" VALUES('bound',0.616766191752,1798151540484,'af7e9634f5954af08bdc2f01aa4fbdf2',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.16497796733464387131e-01,1798151538393,'af7e9634f5954af08bdc2f01aa4fbdf2',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.14978555290444206526e-01,1798151538393,'af7e9634f5954af08bdc2f01aa4fbdf2',7,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.14978555290444206526e-01,1798151538393,'af7e9634f5954af08bdc2f01aa4fbdf2',10,0);
INSERT INTO "metrics" VALUES('bound',0.618553828212,1798151540574,'157e36f06a9d41878325ba6176fd90a7',0,0);
INSERT INTO "metrics" VALUES('guide',6.14978555290444206526e-01,1798151540574,'157e36f06a9d41878325ba6176fd90a7',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798151543942,'af7e9634f5954af08bdc2f01aa4fbdf2',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798151544016,'af7e9634f5954af08bdc2f01aa4fbdf2',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13235679546457190802e-01,1798151550354,'d089fbdd37384d86a01345757f23c18e',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151555443,'d089fbdd37384d86a01345757f23c18e',0,0);
INSERT INTO "metrics" VALUES('evaluations',10.0,1798151555443,'d089fbdd37384d86a01345757f23c18e',0,0);
INSERT INTO "metrics" VALUES('bound',0.613220541641,1798151555443,'d089fbdd37384d86a01345757f23c18e',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.30612079297460104143e-01,1798151550354,'d089fbdd37384d86a01345757f23c18e',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13235679546457190802e-01,1798151550354,'d089fbdd37384d86a01345757f23c18e',10,0);
INSERT INTO "metrics" VALUES('bound',0.617723743785,1798151555576,'ee40b07ea413430a82105d310c1590e4',0,0);
INSERT INTO "metrics" VALUES('guide',6.13235679546457190802e-01,1798151555576,'ee40b07ea413430a82105d310c1590e4',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13235679546457190802e-01,1798151557870,'d089fbdd37384d86a01345757f23c18e',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13235679546457190802e-01,1798151558170,'d089fbdd37384d86a01345757f23c18e',2,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151583427,'d7b77df9ed35466284ef3e8b1af65a1e',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151587722,'d7b77df9ed35466284ef3e8b1af65a1e',0,0);
INSERT INTO "metrics" VALUES('evaluations',100.0,1798151587722,'d7b77df9ed35466284ef3e8b1af65a1e',0,0);
INSERT INTO "metrics" VALUES('ratio',0.5,1798151587722,'d7b77df9ed35466284ef3e8b1af65a1e',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.5,1798151583427,'d7b77df9ed35466284ef3e8b1af65a1e',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.5,1798151583427,'d7b77df9ed35466284ef3e8b1af65a1e',100,0);
INSERT INTO "metrics" VALUES('ratio',0.5,1798151587811,'389bf53602b54454a668edd6521d1ef8',0,0);
INSERT INTO "metrics" VALUES('guide',0.5,1798151587811,'389bf53602b54454a668edd6521d1ef8',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151592164,'d7b77df9ed35466284ef3e8b1af65a1e',1,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151592313,'d7b77df9ed35466284ef3e8b1af65a1e',2,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151592319,'d7b77df9ed35466284ef3e8b1af65a1e',3,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13457381288197378665e-01,1798151601379,'07dc5b66044e4072a2df8caf24c7a475',0,0);
INSERT INTO "metrics" VALUES('found.visitors',4.5566210493002340387e-01,1798151603286,'07dc5b66044e4072a2df8caf24c7a475',0,0);
INSERT INTO "metrics" VALUES('found.first',4.1845787174932014274e-01,1798151603286,'07dc5b66044e4072a2df8caf24c7a475',0,0);
INSERT INTO "metrics" VALUES('found.kept',0.377488295625494,1798151603286,'07dc5b66044e4072a2df8caf24c7a475',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151603286,'07dc5b66044e4072a2df8caf24c7a475',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798151603286,'07dc5b66044e4072a2df8caf24c7a475',0,0);
INSERT INTO "metrics" VALUES('bound',0.615809056124,1798151603286,'07dc5b66044e4072a2df8caf24c7a475',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.19850002596463833803e-01,1798151601379,'07dc5b66044e4072a2df8caf24c7a475',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.19511208230838605892e-01,1798151601379,'07dc5b66044e4072a2df8caf24c7a475',4,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13457381288197378665e-01,1798151601379,'07dc5b66044e4072a2df8caf24c7a475',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13457381288197378665e-01,1798151601379,'07dc5b66044e4072a2df8caf24c7a475',20,0);
INSERT INTO "metrics" VALUES('bound',0.618160730959,1798151603387,'54843a4322274eabb9f3f97d5c8f43e5',0,0);
INSERT INTO "metrics" VALUES('guide',6.13457381288197378665e-01,1798151603387,'54843a4322274eabb9f3f97d5c8f43e5',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13457381288197378665e-01,1798151606577,'07dc5b66044e4072a2df8caf24c7a475',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13457381288197378665e-01,1798151606769,'07dc5b66044e4072a2df8caf24c7a475',2,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151618279,'a39a0a23d6ad4bb5a0dca8aff88b69c3',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151621476,'a39a0a23d6ad4bb5a0dca8aff88b69c3',0,0);
INSERT INTO "metrics" VALUES('evaluations',400.0,1798151621476,'a39a0a23d6ad4bb5a0dca8aff88b69c3',0,0);
INSERT INTO "metrics" VALUES('ratio',0.5,1798151621476,'a39a0a23d6ad4bb5a0dca8aff88b69c3',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.5,1798151618279,'a39a0a23d6ad4bb5a0dca8aff88b69c3',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.5,1798151618279,'a39a0a23d6ad4bb5a0dca8aff88b69c3',400,0);
INSERT INTO "metrics" VALUES('ratio',0.5,1798151621627,'6d05865ff5084e2986e7859c53c80aa3',0,0);
INSERT INTO "metrics" VALUES('guide',0.5,1798151621627,'6d05865ff5084e2986e7859c53c80aa3',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151625521,'a39a0a23d6ad4bb5a0dca8aff88b69c3',1,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151625948,'a39a0a23d6ad4bb5a0dca8aff88b69c3',2,0);
INSERT INTO "metrics" VALUES('best_so_far',7.22222222222222209886e-01,1798151636636,'9dd83625b9fd49d599aad3b111be6b88',0,0);
INSERT INTO "metrics" VALUES('found.late',2.75156582545608874301e-01,1798151637965,'9dd83625b9fd49d599aad3b111be6b88',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151637965,'9dd83625b9fd49d599aad3b111be6b88',0,0);
INSERT INTO "metrics" VALUES('evaluations',300.0,1798151637965,'9dd83625b9fd49d599aad3b111be6b88',0,0);
INSERT INTO "metrics" VALUES('at_least',5.85786437626904854525e-01,1798151637965,'9dd83625b9fd49d599aad3b111be6b88',0,0);
INSERT INTO "metrics" VALUES('ratio',6.66971080669710891797e-01,1798151637965,'9dd83625b9fd49d599aad3b111be6b88',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',1.0,1798151636636,'9dd83625b9fd49d599aad3b111be6b88',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',8.88888888888888839545e-01,1798151636636,'9dd83625b9fd49d599aad3b111be6b88',2,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.75,1798151636636,'9dd83625b9fd49d599aad3b111be6b88',4,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',7.22222222222222209886e-01,1798151636636,'9dd83625b9fd49d599aad3b111be6b88',14,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',7.22222222222222209886e-01,1798151636636,'9dd83625b9fd49d599aad3b111be6b88',300,0);
INSERT INTO "metrics" VALUES('ratio',7.22222222222222209886e-01,1798151638005,'26a2180c72dc40809029caffe45fdda9',0,0);
INSERT INTO "metrics" VALUES('guide',7.22222222222222209886e-01,1798151638005,'26a2180c72dc40809029caffe45fdda9',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.66796875,1798151641948,'9dd83625b9fd49d599aad3b111be6b88',1,0);
INSERT INTO "metrics" VALUES('best_so_far',0.66796875,1798151642075,'9dd83625b9fd49d599aad3b111be6b88',2,0);
INSERT INTO "metrics" VALUES('best_so_far',0.66796875,1798151642080,'9dd83625b9fd49d599aad3b111be6b88',3,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151658790,'5d839896f20e4d4ebcde51b6387604be',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798151660723,'5d839896f20e4d4ebcde51b6387604be',0,0);
INSERT INTO "metrics" VALUES('evaluations',400.0,1798151660723,'5d839896f20e4d4ebcde51b6387604be',0,0);
INSERT INTO "metrics" VALUES('ratio',0.5,1798151660723,'5d839896f20e4d4ebcde51b6387604be',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.5,1798151658790,'5d839896f20e4d4ebcde51b6387604be',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.5,1798151658790,'5d839896f20e4d4ebcde51b6387604be',400,0);
INSERT INTO "metrics" VALUES('ratio',0.5,1798151660791,'3042dfdaf4f046339fba94eb13f95131',0,0);
INSERT INTO "metrics" VALUES('guide',0.5,1798151660791,'3042dfdaf4f046339fba94eb13f95131',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151664825,'5d839896f20e4d4ebcde51b6387604be',1,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1798151665476,'5d839896f20e4d4ebcde51b6387604be',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13417721195913090426e-01,1798151678986,'c838428342334109a8ed3bc95df0ce06',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13417721195913090426e-01,1798151679832,'c838428342334109a8ed3bc95df0ce06',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13417721195913090426e-01,1798151680937,'c838428342334109a8ed3bc95df0ce06',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13417721195913090426e-01,1798151682241,'c838428342334109a8ed3bc95df0ce06',3,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13417721195913090426e-01,1798151684077,'c838428342334109a8ed3bc95df0ce06',4,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13417721195913090426e-01,1798151685241,'c838428342334109a8ed3bc95df0ce06',5,0);
INSERT INTO "metrics" VALUES('found.alpha',4.39799042077580359944e-01,1798151686578,'c838428342334109a8ed3bc95df0ce06',0,0);
INSERT INTO "metrics" VALUES('trials',6.0,1798151686578,'c838428342334109a8ed3bc95df0ce06',0,0);
INSERT INTO "metrics" VALUES('evaluations',880.0,1798151686578,'c838428342334109a8ed3bc95df0ce06',0,0);
INSERT INTO "metrics" VALUES('at_least',0.6003936,1798151686578,'c838428342334109a8ed3bc95df0ce06',0,0);
INSERT INTO "metrics" VALUES('ratio',6.14452792194218666566e-01,1798151686578,'c838428342334109a8ed3bc95df0ce06',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.32751795452927368046e-01,1798151678986,'c838428342334109a8ed3bc95df0ce06',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.629180000249359,1798151678986,'c838428342334109a8ed3bc95df0ce06',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.617461078067821,1798151678986,'c838428342334109a8ed3bc95df0ce06',7,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.1526012268617569223e-01,1798151678986,'c838428342334109a8ed3bc95df0ce06',9,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13425715844284735744e-01,1798151678986,'c838428342334109a8ed3bc95df0ce06',14,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.613420186019687,1798151678986,'c838428342334109a8ed3bc95df0ce06',50,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13417721195913090426e-01,1798151678986,'c838428342334109a8ed3bc95df0ce06',55,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13417721195913090426e-01,1798151685241,'c838428342334109a8ed3bc95df0ce06',880,0);
INSERT INTO "metrics" VALUES('ratio',6.18856350932562637723e-01,1798151686718,'567c66792327462f94be474453c8e2d6',0,0);
INSERT INTO "metrics" VALUES('guide',6.13417721195913090426e-01,1798151686718,'567c66792327462f94be474453c8e2d6',0,0);
INSERT INTO "metrics" VALUES('ratio',6.18856350932562637723e-01,1798151686718,'37c0f025401e4184a13a919fc8b185af',0,0);
INSERT INTO "metrics" VALUES('guide',6.13417721195913090426e-01,1798151686718,'37c0f025401e4184a13a919fc8b185af',0,0);
INSERT INTO "metrics" VALUES('ratio',6.18856350932562637723e-01,1798151686718,'afca5d3c79b6426db95138e8cd0f3739',0,0);
INSERT INTO "metrics" VALUES('guide',6.13417721195913090426e-01,1798151686718,'afca5d3c79b6426db95138e8cd0f3739',0,0);
INSERT INTO "metrics" VALUES('ratio',6.18856350932562748745e-01,1798151686718,'8d8af9dad6aa4fc893f28e4c6ca98ed4',0,0);
INSERT INTO "metrics" VALUES('guide',6.1341772119591331247e-01,1798151686718,'8d8af9dad6aa4fc893f28e4c6ca98ed4',0,0);
INSERT INTO "metrics" VALUES('ratio',6.18856350932562748745e-01,1798151686718,'273f0843365c4afb9f78f158b92642d0',0,0);
INSERT INTO "metrics" VALUES('guide',6.1341772119591331247e-01,1798151686718,'273f0843365c4afb9f78f158b92642d0',0,0);
INSERT INTO "metrics" VALUES('ratio',6.18395423769897867316e-01,1798151686718,'85203fd654c04e85a87ce6c3def03fcd',0,0);
INSERT INTO "metrics" VALUES('guide',6.14445849722441761464e-01,1798151686718,'85203fd654c04e85a87ce6c3def03fcd',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13417721195913090426e-01,1798151694732,'c838428342334109a8ed3bc95df0ce06',6,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13417721195913090426e-01,1798151696207,'c838428342334109a8ed3bc95df0ce06',7,0);
INSERT INTO "metrics" VALUES('rows',13.0,1798151728409,'0e6765b2bd4449799417998dc55df87a',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1798151728409,'0e6765b2bd4449799417998dc55df87a',0,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('algorithm','history','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "params" VALUES('pricing','pricing.json','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "params" VALUES('source','optimize','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "params" VALUES('grid','4','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "params" VALUES('refinement','10','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "params" VALUES('paper','false','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "params" VALUES('status','optimum','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "params" VALUES('algorithm','water-filling','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "params" VALUES('pricing','pricing-with-curve.json','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "params" VALUES('source','optimize','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "params" VALUES('grid','10','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "params" VALUES('refinement','10','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "params" VALUES('paper','false','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "params" VALUES('status','optimum','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "params" VALUES('algorithm','eager','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "params" VALUES('pricing','power:2','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "params" VALUES('source','show','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "params" VALUES('grid','4','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "params" VALUES('refinement','50','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "params" VALUES('algorithm','history','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('pricing','pricing.json','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('source','ladder','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('seed','0','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('sampler','cmaes','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('evaluations_per_trial','20','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('first_trials','1','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('first_workers','1','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('set.k','8','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('set.m','6','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('search_set.k','8','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('search_set.m','6','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "params" VALUES('k','8','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('m','6','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('late','0.33285015801508433','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('h.0','0.2400770544585013','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('h.1','0.7313617164907419','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('h.2','0.0','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('h.3','0.40144725817528376','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('h.4','1.0','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('h.5','1.0','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('a.0','0.11876595152344076','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('a.1','0.22176189410762914','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('a.2','0.3207467426945595','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('a.3','0.38707987588250237','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('a.4','0.6921697044600713','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('a.5','0.18186149098257615','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('b.0','0.3211424478572266','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('b.1','0.5552360066352933','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('b.2','0.24608936596085068','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('b.3','0.8012033625921499','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('b.4','1.0','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('b.5','0.9416649808494908','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "params" VALUES('algorithm','ranking','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('source','chain','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('seed','0','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('sampler','cmaes','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('evaluations_per_trial','500','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('first_workers','1','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('set.k','4','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('set.m','3','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('search_set.k','4','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('search_set.m','3','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "params" VALUES('k','4','dd56b977db2c4391b96573729dc31ae3');
INSERT INTO "params" VALUES('m','3','dd56b977db2c4391b96573729dc31ae3');
INSERT INTO "params" VALUES('algorithm','mine.py:Greedy','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('source','graphs','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('seed','0','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('sampler','tpe','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('evaluations_per_trial','50','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('first_trials','1','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('first_workers','1','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('set.n','6','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('set.seed','0','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('search_set.n','6','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('search_set.seed','0','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "params" VALUES('n','6','b42edff7b2694cddbf2f94916accd079');
INSERT INTO "params" VALUES('seed','220575114','b42edff7b2694cddbf2f94916accd079');
INSERT INTO "params" VALUES('kind','general','b42edff7b2694cddbf2f94916accd079');
INSERT INTO "params" VALUES('density','0.5631233652979636','b42edff7b2694cddbf2f94916accd079');
INSERT INTO "params" VALUES('algorithm','any','ad06320134274a5d849c0874c66d456b');
INSERT INTO "params" VALUES('source','forked-stages','ad06320134274a5d849c0874c66d456b');
INSERT INTO "params" VALUES('set.batches','4','ad06320134274a5d849c0874c66d456b');
INSERT INTO "params" VALUES('algorithm','any','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "params" VALUES('source','h-curve','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "params" VALUES('set.k','3','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "params" VALUES('set.m','2','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "params" VALUES('algorithm','any','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "params" VALUES('source','shell-game','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "params" VALUES('set.batches','4','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "params" VALUES('algorithm','eager','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "params" VALUES('pricing','linear','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "params" VALUES('source','bound.json, adaptive','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "params" VALUES('seed','0','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "params" VALUES('set.unit','100','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "params" VALUES('set.copies','1','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "params" VALUES('set.stages','1','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "params" VALUES('algorithm','eager','6435b0d5cb3049538234190df88726d7');
INSERT INTO "params" VALUES('pricing','linear','6435b0d5cb3049538234190df88726d7');
INSERT INTO "params" VALUES('source','instance.json','6435b0d5cb3049538234190df88726d7');
INSERT INTO "params" VALUES('seed','0','6435b0d5cb3049538234190df88726d7');
INSERT INTO "params" VALUES('algorithm','ranking','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "params" VALUES('source','instance.json','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "params" VALUES('seed','0','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "params" VALUES('algorithm','mine.py:Greedy','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "params" VALUES('source','graphs, shrunk','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "params" VALUES('seed','1','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "params" VALUES('algorithm','water-filling','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('pricing','optimized','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('source','h-curve','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('seed','0','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('sampler','cmaes','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('evaluations_per_trial','600','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('first_trials','1','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('first_workers','1','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('set.k','2','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('set.m','9','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('search_set.k','2','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('search_set.m','9','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "params" VALUES('k','2','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('m','9','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('curve.0','1.0','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('curve.1','1.0','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('curve.2','1.0','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('curve.3','0.07106492065986747','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('curve.4','0.8305973929779877','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('curve.5','0.261294396441065','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('curve.6','0.7789930024304598','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('curve.7','0.0','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "params" VALUES('algorithm','eager','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('pricing','optimized','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('source','sweep','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('seed','0','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.k','40','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.m','12','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.lives','{"cells": 40, "visitors": [[0.0089167, 40, 10, 40], [0.0219646, 27, 9, 27], [0.023698, 26, 12, 26], [0.0250914, 25, 9, 25], [0.0211308, 24, 8, 24], [0.0047942, 24, 11, 24], [0.0119174, 23, 7, 23], [0.01624, 23, 12, 23], [0.029775, 22, 8, 22], [0.0271221, 21, 11, 21], [0.0222907, 20, 10, 20], [0.0153854, 19, 10, 19], [0.008773, 18, 9, 18], [0.010665, 17, 7, 17], [0.0105117, 16, 6, 16], [0.0036462, 15, 4, 15], [0.0023384, 15, 5, 15], [0.0046106, 14, 5, 14], [0.000742, 13, 3, 13], [0.0024223, 13, 4, 13], [0.0013198, 12, 3, 12], [0.0002474, 11, 2, 11], [0.0001768, 10, 2, 10], [3.21e-05, 9, 1, 9], [3.21e-05, 8, 1, 8], [3.24e-05, 7, 1, 7], [3.55e-05, 6, 1, 6]], "patients": [[0.0073108, 10, 28, 20, 12, 20], [0.0007283, 3, 29, 19, 11, 19], [0.0070459, 6, 29, 19, 11, 19], [0.006238, 10, 28, 19, 12, 19], [0.0054039, 3, 30, 18, 10, 18], [0.0055932, 8, 29, 18, 11, 18], [0.0044699, 11, 28, 18, 12, 18], [0.0067947, 5, 30, 17, 10, 17], [0.0069977, 8, 29, 17, 11, 17], [0.0055705, 9, 28, 17, 12, 17], [0.0088439, 3, 30, 16, 10, 16], [0.009107, 4, 31, 16, 9, 16], [0.007191, 7, 28, 16, 12, 16], [0.0090661, 12, 29, 16, 11, 16], [0.0094216, 8, 30, 15, 10, 15], [0.0097705, 8, 31, 15, 9, 15], [0.0096034, 9, 29, 15, 11, 15], [0.0090078, 11, 32, 15, 8, 15], [0.0090488, 11, 33, 15, 7, 15], [0.0075834, 12, 28, 15, 12, 15], [0.0109813, 7, 31, 14, 9, 14], [0.0103898, 7, 33, 14, 7, 14], [0.0102187, 9, 32, 14, 8, 14], [0.0087194, 9, 34, 14, 6, 14], [0.0105116, 11, 30, 14, 10, 14], [0.0083714, 12, 28, 14, 12, 14], [0.0106508, 12, 29, 14, 11, 14], [0.0114821, 2, 32, 13, 8, 13], [0.0004298, 3, 32, 13, 8, 13], [0.0114174, 4, 29, 13, 11, 13], [0.0104684, 5, 34, 13, 6, 13], [0.0120436, 6, 30, 13, 10, 13], [0.012264, 6, 33, 13, 7, 13], [0.0113283, 7, 35, 13, 5, 13], [0.0007107, 8, 29, 13, 11, 13], [0.0126781, 9, 31, 13, 9, 13], [0.0094867, 11, 28, 13, 12, 13], [0.0200368, 5, 31, 12, 9, 12], [0.0095158, 5, 36, 12, 4, 12], [0.0194472, 9, 30, 12, 10, 12], [0.0106613, 10, 33, 12, 7, 12], [0.0102537, 11, 32, 12, 8, 12], [0.0092223, 11, 34, 12, 6, 12], [0.0101684, 12, 35, 12, 5, 12], [0.0056637, 2, 34, 11, 6, 11], [0.0051994, 5, 37, 11, 3, 11], [0.0063461, 6, 35, 11, 5, 11], [0.0064727, 10, 33, 11, 7, 11], [0.006087, 10, 36, 11, 4, 11], [0.0270556, 11, 32, 11, 8, 11], [0.0042156, 3, 34, 10, 6, 10], [0.0040945, 8, 37, 10, 3, 10], [0.0203247, 10, 33, 10, 7, 10], [0.004775, 10, 35, 10, 5, 10], [0.0046574, 12, 36, 10, 4, 10], [0.0046502, 4, 36, 9, 4, 9], [0.0203144, 8, 34, 9, 6, 9], [0.0047108, 8, 35, 9, 5, 9], [0.0021593, 10, 38, 9, 2, 9], [0.0041739, 11, 37, 9, 3, 9], [0.0081218, 3, 34, 8, 6, 8], [0.0044634, 3, 37, 8, 3, 8], [0.0048771, 6, 35, 8, 5, 8], [0.0058937, 10, 34, 8, 6, 8], [0.0024077, 10, 38, 8, 2, 8], [0.0048716, 12, 36, 8, 4, 8], [0.0152998, 5, 35, 7, 5, 7], [0.0051535, 11, 36, 7, 4, 7], [0.0048155, 11, 37, 7, 3, 7], [0.002704, 11, 38, 7, 2, 7], [0.0041522, 1, 36, 6, 4, 6], [0.0056835, 10, 37, 6, 3, 6], [0.0139569, 12, 36, 6, 4, 6], [0.0033397, 12, 38, 6, 2, 6], [0.0224458, 6, 37, 5, 3, 5], [0.0038808, 10, 38, 5, 2, 5], [0.0013087, 11, 39, 5, 1, 5], [0.0171301, 4, 38, 4, 2, 4], [0.0074013, 9, 38, 4, 2, 4], [0.0016669, 12, 39, 4, 1, 4], [0.0101019, 3, 38, 3, 2, 3], [0.0031033, 4, 39, 3, 1, 3], [0.0070323, 7, 38, 3, 2, 3], [0.0282398, 7, 39, 2, 1, 2], [0.0108828, 4, 39, 1, 1, 1]]}','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.visitors','[[0.0, 0.0]]','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.patients','[[0.0, 0.0]]','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.history','[[0.0, 0.0]]','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.last','[[0.0, 0.0]]','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.bid','[[0.0, 0.0]]','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.partner_history','[[0.0, 0.0]]','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('set.partner_last','[[0.0, 0.0]]','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "params" VALUES('algorithm','any','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "params" VALUES('source','bound.json','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "params" VALUES('algorithm','eager','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "params" VALUES('pricing','linear','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "params" VALUES('source','compare','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "params" VALUES('grid','1','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "params" VALUES('refinement','4096','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "params" VALUES('algorithm','eager','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('pricing','linear','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('source','sweep','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('seed','0','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.k','8','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.m','6','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.lives','{"cells": 40, "visitors": [[0.0545975, 40, 5, 40], [0.0420498, 40, 10, 40], [0.0389387, 40, 11, 40], [0.0360917, 40, 12, 40], [0.0491666, 40, 17, 40], [0.0326057, 40, 18, 40], [0.0345629, 40, 19, 40], [0.030914, 40, 20, 40], [0.0112057, 39, 21, 39], [0.0114894, 38, 21, 38], [0.0028268, 37, 21, 37], [0.0069055, 37, 22, 37], [0.0145448, 18, 18, 18], [0.017275, 17, 16, 17], [0.0149709, 16, 13, 16], [0.0139074, 15, 13, 15], [0.0112392, 14, 11, 14], [0.009954, 13, 10, 13], [0.0069969, 12, 8, 12], [0.0055727, 11, 7, 11], [0.004078, 10, 6, 10], [0.0010886, 9, 4, 9]], "patients": [[0.0009529, 7, 22, 18, 18, 18], [0.0015104, 7, 23, 17, 17, 17], [0.0037186, 12, 25, 16, 15, 16], [0.001699, 18, 24, 16, 16, 16], [0.0042205, 7, 26, 15, 14, 15], [0.0019213, 21, 25, 15, 15, 15], [0.0048312, 9, 27, 14, 13, 14], [0.0051227, 12, 28, 14, 12, 14], [0.0021856, 17, 26, 14, 14, 14], [0.0025085, 5, 27, 13, 13, 13], [0.0059053, 7, 29, 13, 11, 13], [0.0055682, 8, 28, 13, 12, 13], [0.0072246, 6, 31, 12, 9, 12], [0.0029001, 7, 28, 12, 12, 12], [0.0064677, 10, 29, 12, 11, 12], [0.006879, 10, 30, 12, 10, 12], [0.0080746, 9, 31, 11, 9, 11], [0.0084334, 9, 32, 11, 8, 11], [0.0076031, 14, 30, 11, 10, 11], [0.0033809, 16, 29, 11, 11, 11], [0.0090245, 9, 31, 10, 9, 10], [0.009941, 14, 33, 10, 7, 10], [0.0095579, 16, 32, 10, 8, 10], [0.0039916, 21, 30, 10, 10, 10], [0.0047629, 7, 31, 9, 9, 9], [0.0126902, 8, 35, 9, 5, 9], [0.0118279, 11, 34, 9, 6, 9], [0.0114704, 19, 33, 9, 7, 9], [0.0108323, 20, 32, 9, 8, 9], [0.0057546, 7, 32, 8, 8, 8], [0.0139784, 12, 34, 8, 6, 8], [0.0125962, 13, 36, 8, 4, 8], [0.0132351, 15, 33, 8, 7, 8], [0.0155103, 16, 35, 8, 5, 8], [0.0070902, 7, 33, 7, 7, 7], [0.0165199, 7, 34, 7, 6, 7], [0.018957, 9, 35, 7, 5, 7], [0.0161952, 13, 36, 7, 4, 7], [0.0089483, 4, 34, 6, 6, 6], [0.0208223, 8, 36, 6, 4, 6], [0.0231697, 14, 35, 6, 5, 6], [0.0449763, 6, 36, 5, 4, 5], [0.0277354, 15, 37, 4, 3, 4], [0.0046226, 8, 37, 3, 3, 3], [0.03405, 4, 40, 0, 0, 0], [0.0087744, 6, 40, 0, 0, 0], [0.0094269, 7, 40, 0, 0, 0], [0.0125504, 8, 40, 0, 0, 0], [0.0120885, 9, 40, 0, 0, 0], [0.0027208, 13, 40, 0, 0, 0], [0.0162634, 14, 40, 0, 0, 0], [0.0129491, 15, 40, 0, 0, 0], [0.0086433, 16, 40, 0, 0, 0], [0.0062335, 21, 40, 0, 0, 0]]}','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.visitors','[[0.0, 0.0]]','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.patients','[[0.0, 0.0]]','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.history','[[0.0, 0.0]]','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.last','[[0.0, 0.0]]','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.bid','[[0.0, 0.0]]','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.partner_history','[[0.0, 0.0]]','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('set.partner_last','[[0.0, 0.0]]','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "params" VALUES('algorithm','eager','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('pricing','linear','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('source','ladder','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('seed','0','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('sampler','cmaes','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('evaluations_per_trial','5','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('first_trials','1','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('first_workers','1','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('set.k','8','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('set.m','6','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('search_set.k','8','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('search_set.m','6','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "params" VALUES('k','8','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('m','6','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('late','0.33285015801508433','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('h.0','0.2400770544585013','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('h.1','0.7313617164907419','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('h.2','0.0','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('h.3','0.40144725817528376','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('h.4','1.0','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('h.5','1.0','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('a.0','0.11876595152344076','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('a.1','0.22176189410762914','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('a.2','0.3207467426945595','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('a.3','0.38707987588250237','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('a.4','0.6921697044600713','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('a.5','0.18186149098257615','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('b.0','0.3211424478572266','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('b.1','0.5552360066352933','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('b.2','0.24608936596085068','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('b.3','0.8012033625921499','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('b.4','1.0','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('b.5','0.9416649808494908','72f59656f552457689bbe658f68135fa');
INSERT INTO "params" VALUES('algorithm','eager','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "params" VALUES('source','compare','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "params" VALUES('source','campaign','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "params" VALUES('algorithm','eager','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('pricing','linear','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('source','triangle-stages','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('seed','0','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('sampler','tpe','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('evaluations_per_trial','10','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('first_trials','2','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('set.n','600','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('set.stages','1000','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('search_set.n','500','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('search_set.stages','9','246eef989dda484298599e7d1ef724fe');
INSERT INTO "params" VALUES('source','campaign','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "params" VALUES('algorithm','any','ba8c2610f1324cc587c688452697922a');
INSERT INTO "params" VALUES('source','triangle-stages','ba8c2610f1324cc587c688452697922a');
INSERT INTO "params" VALUES('seed','0','ba8c2610f1324cc587c688452697922a');
INSERT INTO "params" VALUES('sampler','cmaes','ba8c2610f1324cc587c688452697922a');
INSERT INTO "params" VALUES('evaluations_per_trial','10','ba8c2610f1324cc587c688452697922a');
INSERT INTO "params" VALUES('first_trials','2','ba8c2610f1324cc587c688452697922a');
INSERT INTO "params" VALUES('set.batches','5000','ba8c2610f1324cc587c688452697922a');
INSERT INTO "params" VALUES('search_set.batches','16','ba8c2610f1324cc587c688452697922a');
INSERT INTO "params" VALUES('n','500','15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "params" VALUES('stages','9','15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "params" VALUES('order','CBD','15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "params" VALUES('alpha','0.4821435957026481','15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "params" VALUES('n','500','0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "params" VALUES('stages','9','0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "params" VALUES('order','DCB','0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "params" VALUES('alpha','0.5605429228267459','0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "params" VALUES('batches','16','1f2c3a2af32d4f149b0a0091d7ea1256');
INSERT INTO "params" VALUES('alpha','0.44122254712433034','1f2c3a2af32d4f149b0a0091d7ea1256');
INSERT INTO "params" VALUES('batches','16','d9a838d049d3466ba57297cb45aada99');
INSERT INTO "params" VALUES('alpha','0.38546238995292703','d9a838d049d3466ba57297cb45aada99');
INSERT INTO "params" VALUES('algorithm','eager','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('pricing','optimized','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('source','ladder','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('seed','3','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('sampler','cmaes','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('evaluations_per_trial','300','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('first_trials','1','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('first_workers','1','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('set.k','16','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('set.m','8','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('search_set.k','16','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('search_set.m','8','025297fe557a44fabe4926cb7b002899');
INSERT INTO "params" VALUES('k','16','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('m','8','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('late','0.2726372033507812','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('h.0','0.519754516504181','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('h.1','0.9813056305016363','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('h.2','0.9989004995926216','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('h.3','1.0','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('h.4','1.0','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('h.5','0.867667710200072','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('a.0','0.28232639568865003','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('a.1','0.44140793178991866','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('a.2','0.8201826442142086','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('a.3','0.5951653066306145','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('a.4','0.8380614141238165','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('a.5','0.8321847994120712','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('b.0','0.22113314377466736','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('b.1','0.2369695122575456','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('b.2','0.39052417402784906','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('b.3','0.8495690189627696','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('b.4','0.0','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('b.5','0.8751937526019153','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "params" VALUES('algorithm','any','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "params" VALUES('source','shell-game','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "params" VALUES('seed','0','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "params" VALUES('sampler','qmc','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "params" VALUES('evaluations_per_trial','10','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "params" VALUES('first_trials','1','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "params" VALUES('first_workers','1','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "params" VALUES('set.batches','32','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "params" VALUES('search_set.batches','16','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "params" VALUES('batches','16','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "params" VALUES('pools','2','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "params" VALUES('hit','1','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "params" VALUES('d','0.3369133426964211','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "params" VALUES('c','0.32318667227774805','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "params" VALUES('r','0.6184726093655812','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "params" VALUES('algorithm','any','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "params" VALUES('source','bound.json','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "params" VALUES('seed','0','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "params" VALUES('sampler','tpe','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "params" VALUES('evaluations_per_trial','10','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "params" VALUES('first_trials','1','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "params" VALUES('first_workers','1','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "params" VALUES('set.batches','5000','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "params" VALUES('search_set.batches','16','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "params" VALUES('batches','16','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.0','75185633/50000000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.1','268121/400000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.2','43097229/100000000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.3','40243787/100000000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.4','1632069/2500000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.5','137230879151/125000000000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.6','3553/5000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.7','59295949/100000000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.8','5835401/25000000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.9','486921/1250000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.10','5261433/25000000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.11','1447/5000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.12','222836/390625','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.13','23110689/100000000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.14','158549/400000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('numbers.15','5148269/25000000','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "params" VALUES('algorithm','mine.py:Halves','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "params" VALUES('source','all','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "params" VALUES('seed','0','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "params" VALUES('sampler','tpe','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "params" VALUES('evaluations_per_trial','100','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "params" VALUES('paces','{"open": {"search_scale": {"n": 811, "seed": 0}, "final_scale": {"n": 811, "seed": 0}, "evaluations": 100}, "adaptive": {"search_scale": {"unit": 15, "stages": 6}, "final_scale": {"unit": 15, "stages": 25}, "evaluations": 100}, "h-curve": {"search_scale": {"k": 23, "m": 7}, "final_scale": {"k": 38, "m": 76}, "evaluations": 100}, "triangle-stages": {"search_scale": {"n": 5, "stages": 7}, "final_scale": {"n": 32, "stages": 64}, "evaluations": 100}, "ladder": {"search_scale": {"k": 9, "m": 7}, "final_scale": {"k": 31, "m": 62}, "evaluations": 100}, "wide-ladder": {"search_scale": {"k": 5, "m": 7}, "final_scale": {"k": 31, "m": 62}, "evaluations": 100}, "sweep": {"search_scale": {"k": 16, "m": 14}, "final_scale": {"k": 60, "m": 15}, "evaluations": 100}, "layers": {"search_scale": {"last": 23}, "final_scale": {"last": 156}, "evaluations": 100}, "chain": {"search_scale": {"k": 9, "m": 7}, "final_scale": {"k": 45, "m": 90}, "evaluations": 100}, "triangle": {"search_scale": {"n": 64}, "final_scale": {"n": 548}, "evaluations": 100}, "graphs": {"search_scale": {"n": 12, "seed": 0}, "final_scale": {"n": 12, "seed": 0}, "evaluations": 100}}','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "params" VALUES('first_trials','1','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "params" VALUES('first_time','8.0','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "params" VALUES('first_workers','1','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "params" VALUES('n','811','389bf53602b54454a668edd6521d1ef8');
INSERT INTO "params" VALUES('seed','0','389bf53602b54454a668edd6521d1ef8');
INSERT INTO "params" VALUES('algorithm','any','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "params" VALUES('source','two_classes.py:TwoClasses','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "params" VALUES('seed','0','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "params" VALUES('sampler','cmaes','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "params" VALUES('evaluations_per_trial','20','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "params" VALUES('first_trials','1','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "params" VALUES('first_workers','1','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "params" VALUES('set.batches','32','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "params" VALUES('search_set.batches','16','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "params" VALUES('batches','16','54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "params" VALUES('visitors','0.4556621049300234','54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "params" VALUES('first','0.41845787174932014','54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "params" VALUES('kept','0.377488295625494','54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "params" VALUES('algorithm','mine.py:Greedy','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('source','open','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('seed','0','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('sampler','tpe','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('evaluations_per_trial','400','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('first_trials','1','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('first_workers','1','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('set.n','60','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('set.seed','0','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('search_set.n','60','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('search_set.seed','0','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "params" VALUES('n','60','6d05865ff5084e2986e7859c53c80aa3');
INSERT INTO "params" VALUES('seed','0','6d05865ff5084e2986e7859c53c80aa3');
INSERT INTO "params" VALUES('algorithm','water-filling','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('pricing','optimized','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('source','all','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('seed','0','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('sampler','tpe','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('evaluations_per_trial','300','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('paces','{"open": {"search_scale": {"n": 1200, "seed": 0}, "final_scale": {"n": 1200, "seed": 0}, "evaluations": 300}, "h-curve": {"search_scale": {"k": 1, "m": 7}, "final_scale": {"k": 1, "m": 730}, "evaluations": 300}, "ladder": {"search_scale": {"k": 1, "m": 7}, "final_scale": {"k": 1, "m": 730}, "evaluations": 300}, "chain": {"search_scale": {"k": 1, "m": 7}, "final_scale": {"k": 1, "m": 730}, "evaluations": 300}, "triangle": {"search_scale": {"n": 3}, "final_scale": {"n": 3}, "evaluations": 300}}','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('first_trials','1','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('first_time','8.0','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('first_workers','1','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "params" VALUES('n','1200','26a2180c72dc40809029caffe45fdda9');
INSERT INTO "params" VALUES('seed','0','26a2180c72dc40809029caffe45fdda9');
INSERT INTO "params" VALUES('algorithm','urgent.py:MostUrgent','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('source','open','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('seed','0','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('sampler','tpe','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('evaluations_per_trial','400','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('first_trials','1','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('first_workers','1','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('set.n','30','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('set.seed','0','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('search_set.n','30','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('search_set.seed','0','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "params" VALUES('n','30','3042dfdaf4f046339fba94eb13f95131');
INSERT INTO "params" VALUES('seed','0','3042dfdaf4f046339fba94eb13f95131');
INSERT INTO "params" VALUES('algorithm','eager','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('pricing','optimized','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('source','triangle-stages','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('seed','0','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('sampler','tpe','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('evaluations_per_trial','160','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('first_trials','6','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('first_time','600.0','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('first_workers','1','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('set.n','1000','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('set.stages','40','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('search_set.n','500','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('search_set.stages','9','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "params" VALUES('n','500','567c66792327462f94be474453c8e2d6');
INSERT INTO "params" VALUES('stages','9','567c66792327462f94be474453c8e2d6');
INSERT INTO "params" VALUES('order','DCB','567c66792327462f94be474453c8e2d6');
INSERT INTO "params" VALUES('alpha','0.4296828493769372','567c66792327462f94be474453c8e2d6');
INSERT INTO "params" VALUES('n','500','37c0f025401e4184a13a919fc8b185af');
INSERT INTO "params" VALUES('stages','9','37c0f025401e4184a13a919fc8b185af');
INSERT INTO "params" VALUES('order','DBC','37c0f025401e4184a13a919fc8b185af');
INSERT INTO "params" VALUES('alpha','0.43050357258592825','37c0f025401e4184a13a919fc8b185af');
INSERT INTO "params" VALUES('n','500','afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "params" VALUES('stages','9','afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "params" VALUES('order','DCB','afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "params" VALUES('alpha','0.43075384797965943','afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "params" VALUES('n','500','8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "params" VALUES('stages','9','8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "params" VALUES('order','CBD','8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "params" VALUES('alpha','0.4293396556496756','8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "params" VALUES('n','500','273f0843365c4afb9f78f158b92642d0');
INSERT INTO "params" VALUES('stages','9','273f0843365c4afb9f78f158b92642d0');
INSERT INTO "params" VALUES('order','CDB','273f0843365c4afb9f78f158b92642d0');
INSERT INTO "params" VALUES('alpha','0.4308513112214792','273f0843365c4afb9f78f158b92642d0');
INSERT INTO "params" VALUES('n','1000','85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "params" VALUES('stages','9','85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "params" VALUES('order','DCB','85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "params" VALUES('alpha','0.43979904207758036','85203fd654c04e85a87ce6c3def03fcd');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('e58ee74c386c458482d591f07d0e27e7','optimize: history with pricing.json','UNKNOWN','','','unknown','FINISHED',1798151351685,1798151351756,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/e58ee74c386c458482d591f07d0e27e7/artifacts',1,NULL);
INSERT INTO "runs" VALUES('cf6ab7a2ce0147c2a8609f9026cb8d94','optimize: water-filling with pricing-with-curve.json','UNKNOWN','','','unknown','FINISHED',1798151354965,1798151355161,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/cf6ab7a2ce0147c2a8609f9026cb8d94/artifacts',1,NULL);
INSERT INTO "runs" VALUES('8f8d7daa057f463f81f2807860cff49b','show: eager with power:2','UNKNOWN','','','unknown','FINISHED',1798151359615,1798151359793,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/8f8d7daa057f463f81f2807860cff49b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a2875552344f4df7a2fa624d6aed9569','history-pricing-on-ladder-dec24-5f3a','UNKNOWN','','','unknown','FINISHED',1798151363709,1798151372388,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/a2875552344f4df7a2fa624d6aed9569/artifacts',2,NULL);
INSERT INTO "runs" VALUES('7e498f98b52f46c7808c2bee4f448f9d','trial 0','UNKNOWN','','','unknown','FINISHED',1798151372433,1798151372456,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/7e498f98b52f46c7808c2bee4f448f9d/artifacts',2,NULL);
INSERT INTO "runs" VALUES('20c362e167d049dbbe7081d8b7bbc8c8','ranking-on-chain-dec24-729e','UNKNOWN','','','unknown','FINISHED',1798151375811,1798151376917,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/20c362e167d049dbbe7081d8b7bbc8c8/artifacts',2,NULL);
INSERT INTO "runs" VALUES('dd56b977db2c4391b96573729dc31ae3','trial 0','UNKNOWN','','','unknown','FINISHED',1798151377014,1798151377101,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/dd56b977db2c4391b96573729dc31ae3/artifacts',2,NULL);
INSERT INTO "runs" VALUES('123c1d1498554fcdb061a67a10bd5ec5','Greedy-on-graphs-dec24-36ad','UNKNOWN','','','unknown','FINISHED',1798151381253,1798151381917,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/123c1d1498554fcdb061a67a10bd5ec5/artifacts',2,NULL);
INSERT INTO "runs" VALUES('b42edff7b2694cddbf2f94916accd079','trial 0','UNKNOWN','','','unknown','FINISHED',1798151381976,1798151382041,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/b42edff7b2694cddbf2f94916accd079/artifacts',2,NULL);
INSERT INTO "runs" VALUES('ad06320134274a5d849c0874c66d456b','bound: forked-stages','UNKNOWN','','','unknown','FINISHED',1798151383899,1798151384025,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/ad06320134274a5d849c0874c66d456b/artifacts',3,NULL);
INSERT INTO "runs" VALUES('f6633ec7e2f24af68fd942661a9db4b8','bound: h-curve','UNKNOWN','','','unknown','FINISHED',1798151386443,1798151386602,'','active','file:///the-frozen-folder/mlruns/artifacts/blind-bound/f6633ec7e2f24af68fd942661a9db4b8/artifacts',4,NULL);
INSERT INTO "runs" VALUES('175cd32af5374d6789a6e99d8f75e53a','bound: shell-game','UNKNOWN','','','unknown','FINISHED',1798151388845,1798151388927,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/175cd32af5374d6789a6e99d8f75e53a/artifacts',3,NULL);
INSERT INTO "runs" VALUES('2af9a3ca8a3b4ee1b591dee9355750e4','run: eager with linear on bound.json, adaptive','UNKNOWN','','','unknown','FINISHED',1798151393352,1798151393513,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/2af9a3ca8a3b4ee1b591dee9355750e4/artifacts',2,NULL);
INSERT INTO "runs" VALUES('6435b0d5cb3049538234190df88726d7','run: eager with linear on instance.json','UNKNOWN','','','unknown','FINISHED',1798151398463,1798151398678,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/6435b0d5cb3049538234190df88726d7/artifacts',2,NULL);
INSERT INTO "runs" VALUES('fce5db873c3a49b89efb24e4a7a06599','run: ranking on instance.json','UNKNOWN','','','unknown','FINISHED',1798151398776,1798151398973,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/fce5db873c3a49b89efb24e4a7a06599/artifacts',2,NULL);
INSERT INTO "runs" VALUES('8e1a0cabf2ee453099a4f9ccf420f4bd','shrink: mine.py:Greedy on graphs, shrunk','UNKNOWN','','','unknown','FINISHED',1798151406295,1798151406454,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/8e1a0cabf2ee453099a4f9ccf420f4bd/artifacts',2,NULL);
INSERT INTO "runs" VALUES('017a6bde183b496e8fe2e5bf50f85198','water-filling-on-h-curve-dec24-1540','UNKNOWN','','','unknown','FINISHED',1798151414474,1798151415529,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/017a6bde183b496e8fe2e5bf50f85198/artifacts',2,NULL);
INSERT INTO "runs" VALUES('d01c23664e1c4e6ca788860cf207b0f8','trial 0','UNKNOWN','','','unknown','FINISHED',1798151415633,1798151415725,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/d01c23664e1c4e6ca788860cf207b0f8/artifacts',2,NULL);
INSERT INTO "runs" VALUES('a63ebb72b0fb4bf9b63cab60ac2ea964','run: eager with optimized on sweep','UNKNOWN','','','unknown','FINISHED',1798151420433,1798151420593,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/a63ebb72b0fb4bf9b63cab60ac2ea964/artifacts',2,NULL);
INSERT INTO "runs" VALUES('de55abef182a475f8689fcfd1baafe6b','verify: bound.json','UNKNOWN','','','unknown','FINISHED',1798151424419,1798151424618,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/de55abef182a475f8689fcfd1baafe6b/artifacts',3,NULL);
INSERT INTO "runs" VALUES('42a6f7c07a8e4cf5b187eec82ff8d32c','compare: eager with linear','UNKNOWN','','','unknown','FINISHED',1798151441995,1798151442145,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/42a6f7c07a8e4cf5b187eec82ff8d32c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c7ee3d39fa0e47518cb94fea9e56b059','compare: eager with linear on sweep','UNKNOWN','','','unknown','FINISHED',1798151442202,1798151442329,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/c7ee3d39fa0e47518cb94fea9e56b059/artifacts',2,NULL);
INSERT INTO "runs" VALUES('ec89f347fa37437391594fb333bf4d6f','eager-linear-on-ladder-dec24-c9a0','UNKNOWN','','','unknown','FINISHED',1798151442989,1798151446153,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/ec89f347fa37437391594fb333bf4d6f/artifacts',2,NULL);
INSERT INTO "runs" VALUES('72f59656f552457689bbe658f68135fa','trial 0','UNKNOWN','','','unknown','FINISHED',1798151446219,1798151446293,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/72f59656f552457689bbe658f68135fa/artifacts',2,NULL);
INSERT INTO "runs" VALUES('42e8580f256c474f92c2c6110cbc09e5','compare: eager with linear','UNKNOWN','','','unknown','FINISHED',1798151446581,1798151446660,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/42e8580f256c474f92c2c6110cbc09e5/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b108847ac07a473495951f6f6c1877d9','plan','UNKNOWN','','','unknown','FINISHED',1798151451335,1798151466987,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/b108847ac07a473495951f6f6c1877d9/artifacts',2,NULL);
INSERT INTO "runs" VALUES('246eef989dda484298599e7d1ef724fe','plan-eager-linear-on-triangle-stages-seed0','UNKNOWN','','','unknown','FINISHED',1798151451529,1798151464373,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/246eef989dda484298599e7d1ef724fe/artifacts',2,NULL);
INSERT INTO "runs" VALUES('b6bf3146520142bcb38cc8d816c7b757','plan','UNKNOWN','','','unknown','FINISHED',1798151453899,1798151467042,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/b6bf3146520142bcb38cc8d816c7b757/artifacts',3,NULL);
INSERT INTO "runs" VALUES('ba8c2610f1324cc587c688452697922a','plan-any-on-triangle-stages-seed0','UNKNOWN','','','unknown','FINISHED',1798151454017,1798151466583,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/ba8c2610f1324cc587c688452697922a/artifacts',3,NULL);
INSERT INTO "runs" VALUES('15ea9a92b7da40c5b05325e1f40f47f1','trial 1','UNKNOWN','','','unknown','FINISHED',1798151464472,1798151464565,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/15ea9a92b7da40c5b05325e1f40f47f1/artifacts',2,NULL);
INSERT INTO "runs" VALUES('0f3d1c279d2e47efaf37ddb51fd91162','trial 0','UNKNOWN','','','unknown','FINISHED',1798151464586,1798151464670,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/0f3d1c279d2e47efaf37ddb51fd91162/artifacts',2,NULL);
INSERT INTO "runs" VALUES('1f2c3a2af32d4f149b0a0091d7ea1256','trial 0','UNKNOWN','','','unknown','FINISHED',1798151466659,1798151466757,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/1f2c3a2af32d4f149b0a0091d7ea1256/artifacts',3,NULL);
INSERT INTO "runs" VALUES('d9a838d049d3466ba57297cb45aada99','trial 1','UNKNOWN','','','unknown','FINISHED',1798151466781,1798151466842,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/d9a838d049d3466ba57297cb45aada99/artifacts',3,NULL);
INSERT INTO "runs" VALUES('025297fe557a44fabe4926cb7b002899','attack','UNKNOWN','','','unknown','KILLED',1798151525712,1798151530666,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/025297fe557a44fabe4926cb7b002899/artifacts',2,NULL);
INSERT INTO "runs" VALUES('1ec1fb3841414191a4a890c0752d1e21','trial 0','UNKNOWN','','','unknown','FINISHED',1798151526432,1798151526541,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/1ec1fb3841414191a4a890c0752d1e21/artifacts',2,NULL);
INSERT INTO "runs" VALUES('af7e9634f5954af08bdc2f01aa4fbdf2','bound','UNKNOWN','','','unknown','KILLED',1798151539699,1798151544903,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/af7e9634f5954af08bdc2f01aa4fbdf2/artifacts',3,NULL);
INSERT INTO "runs" VALUES('157e36f06a9d41878325ba6176fd90a7','trial 0','UNKNOWN','','','unknown','FINISHED',1798151540582,1798151540657,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/157e36f06a9d41878325ba6176fd90a7/artifacts',3,NULL);
INSERT INTO "runs" VALUES('d089fbdd37384d86a01345757f23c18e','file','UNKNOWN','','','unknown','KILLED',1798151552894,1798151560698,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/d089fbdd37384d86a01345757f23c18e/artifacts',3,NULL);
INSERT INTO "runs" VALUES('ee40b07ea413430a82105d310c1590e4','trial 0','UNKNOWN','','','unknown','FINISHED',1798151555591,1798151555705,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/ee40b07ea413430a82105d310c1590e4/artifacts',3,NULL);
INSERT INTO "runs" VALUES('d7b77df9ed35466284ef3e8b1af65a1e','own-algorithm','UNKNOWN','','','unknown','KILLED',1798151584735,1798151592466,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/d7b77df9ed35466284ef3e8b1af65a1e/artifacts',2,NULL);
INSERT INTO "runs" VALUES('389bf53602b54454a668edd6521d1ef8','trial 0','UNKNOWN','','','unknown','FINISHED',1798151587817,1798151587921,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/389bf53602b54454a668edd6521d1ef8/artifacts',2,NULL);
INSERT INTO "runs" VALUES('07dc5b66044e4072a2df8caf24c7a475','own-blueprints','UNKNOWN','','','unknown','KILLED',1798151602400,1798151609235,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/07dc5b66044e4072a2df8caf24c7a475/artifacts',3,NULL);
INSERT INTO "runs" VALUES('54843a4322274eabb9f3f97d5c8f43e5','trial 0','UNKNOWN','','','unknown','FINISHED',1798151603391,1798151603469,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/54843a4322274eabb9f3f97d5c8f43e5/artifacts',3,NULL);
INSERT INTO "runs" VALUES('a39a0a23d6ad4bb5a0dca8aff88b69c3','open','UNKNOWN','','','unknown','KILLED',1798151619459,1798151626473,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/a39a0a23d6ad4bb5a0dca8aff88b69c3/artifacts',2,NULL);
INSERT INTO "runs" VALUES('6d05865ff5084e2986e7859c53c80aa3','trial 0','UNKNOWN','','','unknown','FINISHED',1798151621643,1798151621798,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/6d05865ff5084e2986e7859c53c80aa3/artifacts',2,NULL);
INSERT INTO "runs" VALUES('9dd83625b9fd49d599aad3b111be6b88','restricted','UNKNOWN','','','unknown','KILLED',1798151637198,1798151642213,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/9dd83625b9fd49d599aad3b111be6b88/artifacts',2,NULL);
INSERT INTO "runs" VALUES('26a2180c72dc40809029caffe45fdda9','trial 0','UNKNOWN','','','unknown','FINISHED',1798151638010,1798151638053,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/26a2180c72dc40809029caffe45fdda9/artifacts',2,NULL);
INSERT INTO "runs" VALUES('5d839896f20e4d4ebcde51b6387604be','deadlines','UNKNOWN','','','unknown','KILLED',1798151659925,1798151665570,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/5d839896f20e4d4ebcde51b6387604be/artifacts',2,NULL);
INSERT INTO "runs" VALUES('3042dfdaf4f046339fba94eb13f95131','trial 0','UNKNOWN','','','unknown','FINISHED',1798151660797,1798151660877,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/3042dfdaf4f046339fba94eb13f95131/artifacts',2,NULL);
INSERT INTO "runs" VALUES('c838428342334109a8ed3bc95df0ce06','timed','UNKNOWN','','','unknown','KILLED',1798151678786,1798151696434,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/c838428342334109a8ed3bc95df0ce06/artifacts',2,NULL);
INSERT INTO "runs" VALUES('567c66792327462f94be474453c8e2d6','trial 0','UNKNOWN','','','unknown','FINISHED',1798151686735,1798151686837,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/567c66792327462f94be474453c8e2d6/artifacts',2,NULL);
INSERT INTO "runs" VALUES('37c0f025401e4184a13a919fc8b185af','trial 2','UNKNOWN','','','unknown','FINISHED',1798151686854,1798151686925,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/37c0f025401e4184a13a919fc8b185af/artifacts',2,NULL);
INSERT INTO "runs" VALUES('afca5d3c79b6426db95138e8cd0f3739','trial 3','UNKNOWN','','','unknown','FINISHED',1798151686949,1798151687053,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/afca5d3c79b6426db95138e8cd0f3739/artifacts',2,NULL);
INSERT INTO "runs" VALUES('8d8af9dad6aa4fc893f28e4c6ca98ed4','trial 1','UNKNOWN','','','unknown','FINISHED',1798151687076,1798151687173,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/8d8af9dad6aa4fc893f28e4c6ca98ed4/artifacts',2,NULL);
INSERT INTO "runs" VALUES('273f0843365c4afb9f78f158b92642d0','trial 5','UNKNOWN','','','unknown','FINISHED',1798151687201,1798151687269,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/273f0843365c4afb9f78f158b92642d0/artifacts',2,NULL);
INSERT INTO "runs" VALUES('85203fd654c04e85a87ce6c3def03fcd','trial 4','UNKNOWN','','','unknown','FINISHED',1798151687305,1798151687422,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/85203fd654c04e85a87ce6c3def03fcd/artifacts',2,NULL);
INSERT INTO "runs" VALUES('0e6765b2bd4449799417998dc55df87a','reproduce','UNKNOWN','','','unknown','FINISHED',1798151728356,1798151728427,'','active','file:///the-frozen-folder/mlruns/artifacts/reproduction/0e6765b2bd4449799417998dc55df87a/artifacts',5,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('claim','guarantee','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('algorithm','history','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('pricing','pricing.json','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('variant','1d8c36ecc17b','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('source','optimize','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.python','3.11.7','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.numba','0.68.1','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.ray','2.61.0','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('mlflow.runName','optimize: history with pricing.json','e58ee74c386c458482d591f07d0e27e7');
INSERT INTO "tags" VALUES('claim','guarantee','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('algorithm','water-filling','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('pricing','pricing-with-curve.json','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('source','optimize','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.python','3.11.7','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.numba','0.68.1','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.ray','2.61.0','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('mlflow.runName','optimize: water-filling with pricing-with-curve.json','cf6ab7a2ce0147c2a8609f9026cb8d94');
INSERT INTO "tags" VALUES('claim','guarantee','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('algorithm','eager','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('pricing','power:2','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('variant','949e62cbbd87','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('source','show','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.python','3.11.7','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.numba','0.68.1','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.ray','2.61.0','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('mlflow.runName','show: eager with power:2','8f8d7daa057f463f81f2807860cff49b');
INSERT INTO "tags" VALUES('claim','attack','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('algorithm','history','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('pricing','pricing.json','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('variant','1d8c36ecc17b','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('source','ladder','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('key','6c411519675b5fc6c943424a1961b1ee','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.python','3.11.7','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.numba','0.68.1','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.ray','2.61.0','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('mlflow.runName','history-pricing-on-ladder-dec24-5f3a','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('found.late','0.33285015801508433','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.2400770544585013], [0.2, 0.7313617164907419], [0.4, 0.0], [0.6, 0.40144725817528376], [0.8, 1.0], [1.0, 1.0]]','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.11876595152344076], [0.2, 0.22176189410762914], [0.4, 0.3207467426945595], [0.6, 0.38707987588250237], [0.8, 0.6921697044600713], [1.0, 0.18186149098257615]]','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.3211424478572266], [0.2, 0.5552360066352933], [0.4, 0.24608936596085068], [0.6, 0.8012033625921499], [0.8, 1.0], [1.0, 0.9416649808494908]]','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a2875552344f4df7a2fa624d6aed9569','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "tags" VALUES('trial_of','a2875552344f4df7a2fa624d6aed9569','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "tags" VALUES('trial','0','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "tags" VALUES('source','ladder','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','7e498f98b52f46c7808c2bee4f448f9d');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=a2875552344f4df7a2fa624d6aed9569&compareRunsMode=CHART)','a2875552344f4df7a2fa624d6aed9569');
INSERT INTO "tags" VALUES('claim','attack','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('algorithm','ranking','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('source','chain','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('key','3a4628a8bc2a29e91ebcdbefe05433d3','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.python','3.11.7','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.numba','0.68.1','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.ray','2.61.0','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('mlflow.runName','ranking-on-chain-dec24-729e','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('mlflow.parentRunId','20c362e167d049dbbe7081d8b7bbc8c8','dd56b977db2c4391b96573729dc31ae3');
INSERT INTO "tags" VALUES('trial_of','20c362e167d049dbbe7081d8b7bbc8c8','dd56b977db2c4391b96573729dc31ae3');
INSERT INTO "tags" VALUES('trial','0','dd56b977db2c4391b96573729dc31ae3');
INSERT INTO "tags" VALUES('source','chain','dd56b977db2c4391b96573729dc31ae3');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','dd56b977db2c4391b96573729dc31ae3');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=20c362e167d049dbbe7081d8b7bbc8c8&compareRunsMode=CHART)','20c362e167d049dbbe7081d8b7bbc8c8');
INSERT INTO "tags" VALUES('claim','attack','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('algorithm','mine.py:Greedy','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('variant','a8c7cb0f242d','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('source','graphs','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('key','d3793f6fd6144371a9a078a01668c193','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.python','3.11.7','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.numba','0.68.1','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.ray','2.61.0','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('mlflow.runName','Greedy-on-graphs-dec24-36ad','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('found.kind','general','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('found.density','0.5631233652979636','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('mlflow.parentRunId','123c1d1498554fcdb061a67a10bd5ec5','b42edff7b2694cddbf2f94916accd079');
INSERT INTO "tags" VALUES('trial_of','123c1d1498554fcdb061a67a10bd5ec5','b42edff7b2694cddbf2f94916accd079');
INSERT INTO "tags" VALUES('trial','0','b42edff7b2694cddbf2f94916accd079');
INSERT INTO "tags" VALUES('source','graphs','b42edff7b2694cddbf2f94916accd079');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','b42edff7b2694cddbf2f94916accd079');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=123c1d1498554fcdb061a67a10bd5ec5&compareRunsMode=CHART)','123c1d1498554fcdb061a67a10bd5ec5');
INSERT INTO "tags" VALUES('claim','bound','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('algorithm','any','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('source','forked-stages','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.python','3.11.7','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.numba','0.68.1','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.ray','2.61.0','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('mlflow.runName','bound: forked-stages','ad06320134274a5d849c0874c66d456b');
INSERT INTO "tags" VALUES('claim','blind bound','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('algorithm','any','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('source','h-curve','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.python','3.11.7','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.numba','0.68.1','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.ray','2.61.0','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('mlflow.runName','bound: h-curve','f6633ec7e2f24af68fd942661a9db4b8');
INSERT INTO "tags" VALUES('claim','bound','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('algorithm','any','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('source','shell-game','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.python','3.11.7','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.numba','0.68.1','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.ray','2.61.0','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('mlflow.runName','bound: shell-game','175cd32af5374d6789a6e99d8f75e53a');
INSERT INTO "tags" VALUES('claim','attack','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('algorithm','eager','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('pricing','linear','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('source','bound.json, adaptive','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.python','3.11.7','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.numba','0.68.1','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.ray','2.61.0','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('mlflow.runName','run: eager with linear on bound.json, adaptive','2af9a3ca8a3b4ee1b591dee9355750e4');
INSERT INTO "tags" VALUES('claim','attack','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('algorithm','eager','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('pricing','linear','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('source','instance.json','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.python','3.11.7','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.numba','0.68.1','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.ray','2.61.0','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('mlflow.runName','run: eager with linear on instance.json','6435b0d5cb3049538234190df88726d7');
INSERT INTO "tags" VALUES('claim','attack','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('algorithm','ranking','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('source','instance.json','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.python','3.11.7','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.numba','0.68.1','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.ray','2.61.0','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('mlflow.runName','run: ranking on instance.json','fce5db873c3a49b89efb24e4a7a06599');
INSERT INTO "tags" VALUES('claim','attack','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('algorithm','mine.py:Greedy','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('variant','a8c7cb0f242d','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('source','graphs, shrunk','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.python','3.11.7','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.numba','0.68.1','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.ray','2.61.0','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('mlflow.runName','shrink: mine.py:Greedy on graphs, shrunk','8e1a0cabf2ee453099a4f9ccf420f4bd');
INSERT INTO "tags" VALUES('claim','attack','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('algorithm','water-filling','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('pricing','optimized','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('source','h-curve','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('restrict','["equal-waits", "max-degree=7"]','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('key','c7836264e9eb3f4825a8b18a413632b7','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.python','3.11.7','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.numba','0.68.1','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.ray','2.61.0','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('mlflow.runName','water-filling-on-h-curve-dec24-1540','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('found.curve','[[0.0, 1.0], [0.3, 1.0], [0.55, 1.0], [0.72, 0.07106492065986747], [0.84, 0.8305973929779877], [0.92, 0.261294396441065], [0.97, 0.7789930024304598], [1.0, 0.0]]','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('mlflow.parentRunId','017a6bde183b496e8fe2e5bf50f85198','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "tags" VALUES('trial_of','017a6bde183b496e8fe2e5bf50f85198','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "tags" VALUES('trial','0','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "tags" VALUES('source','h-curve','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','d01c23664e1c4e6ca788860cf207b0f8');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=017a6bde183b496e8fe2e5bf50f85198&compareRunsMode=CHART)','017a6bde183b496e8fe2e5bf50f85198');
INSERT INTO "tags" VALUES('claim','attack','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('algorithm','eager','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('pricing','optimized','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('variant','ce50116aff60','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('source','sweep','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.python','3.11.7','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.numba','0.68.1','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.ray','2.61.0','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('mlflow.runName','run: eager with optimized on sweep','a63ebb72b0fb4bf9b63cab60ac2ea964');
INSERT INTO "tags" VALUES('claim','bound','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('algorithm','any','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('source','bound.json','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.python','3.11.7','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.numba','0.68.1','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.ray','2.61.0','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('mlflow.runName','verify: bound.json','de55abef182a475f8689fcfd1baafe6b');
INSERT INTO "tags" VALUES('claim','guarantee','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('algorithm','eager','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('pricing','linear','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('source','compare','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.python','3.11.7','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.numba','0.68.1','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.ray','2.61.0','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear','42a6f7c07a8e4cf5b187eec82ff8d32c');
INSERT INTO "tags" VALUES('claim','attack','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('algorithm','eager','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('pricing','linear','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('source','sweep','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.python','3.11.7','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.ray','2.61.0','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear on sweep','c7ee3d39fa0e47518cb94fea9e56b059');
INSERT INTO "tags" VALUES('claim','attack','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('algorithm','eager','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('pricing','linear','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('source','ladder','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('key','5ea2302ae6ea4cbe4519d1f8fdff72aa','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.python','3.11.7','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.numba','0.68.1','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.ray','2.61.0','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('mlflow.runName','eager-linear-on-ladder-dec24-c9a0','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('found.late','0.33285015801508433','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.2400770544585013], [0.2, 0.7313617164907419], [0.4, 0.0], [0.6, 0.40144725817528376], [0.8, 1.0], [1.0, 1.0]]','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.11876595152344076], [0.2, 0.22176189410762914], [0.4, 0.3207467426945595], [0.6, 0.38707987588250237], [0.8, 0.6921697044600713], [1.0, 0.18186149098257615]]','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.3211424478572266], [0.2, 0.5552360066352933], [0.4, 0.24608936596085068], [0.6, 0.8012033625921499], [0.8, 1.0], [1.0, 0.9416649808494908]]','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','ec89f347fa37437391594fb333bf4d6f','72f59656f552457689bbe658f68135fa');
INSERT INTO "tags" VALUES('trial_of','ec89f347fa37437391594fb333bf4d6f','72f59656f552457689bbe658f68135fa');
INSERT INTO "tags" VALUES('trial','0','72f59656f552457689bbe658f68135fa');
INSERT INTO "tags" VALUES('source','ladder','72f59656f552457689bbe658f68135fa');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','72f59656f552457689bbe658f68135fa');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=ec89f347fa37437391594fb333bf4d6f&compareRunsMode=CHART)','ec89f347fa37437391594fb333bf4d6f');
INSERT INTO "tags" VALUES('claim','guarantee','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('algorithm','eager','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('source','compare','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.python','3.11.7','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.numba','0.68.1','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.ray','2.61.0','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear','42e8580f256c474f92c2c6110cbc09e5');
INSERT INTO "tags" VALUES('claim','attack','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('source','campaign','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('key','ec11017321fc4247d9fbb11b2551c30006018f7c6b53e00ee276abc09b36280f','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.python','3.11.7','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.numba','0.68.1','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.ray','2.61.0','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('mlflow.runName','plan','b108847ac07a473495951f6f6c1877d9');
INSERT INTO "tags" VALUES('claim','attack','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('algorithm','eager','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('pricing','linear','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('source','triangle-stages','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('key','407be37667d6f922a93dd4c906e59f41','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b108847ac07a473495951f6f6c1877d9','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.python','3.11.7','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.numba','0.68.1','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.ray','2.61.0','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('mlflow.runName','plan-eager-linear-on-triangle-stages-seed0','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('claim','bound','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('source','campaign','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('key','ec11017321fc4247d9fbb11b2551c30006018f7c6b53e00ee276abc09b36280f','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.python','3.11.7','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.numba','0.68.1','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.ray','2.61.0','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('mlflow.runName','plan','b6bf3146520142bcb38cc8d816c7b757');
INSERT INTO "tags" VALUES('claim','bound','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('algorithm','any','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('source','triangle-stages','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('key','29178b02f826c4734ee12c43692c91ed','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b6bf3146520142bcb38cc8d816c7b757','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.python','3.11.7','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.numba','0.68.1','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.ray','2.61.0','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('mlflow.runName','plan-any-on-triangle-stages-seed0','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('found.order','CBD','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('found.alpha','0.4821435957026481','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('mlflow.parentRunId','246eef989dda484298599e7d1ef724fe','15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "tags" VALUES('trial_of','246eef989dda484298599e7d1ef724fe','15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "tags" VALUES('trial','1','15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "tags" VALUES('source','triangle-stages','15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','15ea9a92b7da40c5b05325e1f40f47f1');
INSERT INTO "tags" VALUES('mlflow.parentRunId','246eef989dda484298599e7d1ef724fe','0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "tags" VALUES('trial_of','246eef989dda484298599e7d1ef724fe','0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "tags" VALUES('trial','0','0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "tags" VALUES('source','triangle-stages','0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','0f3d1c279d2e47efaf37ddb51fd91162');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=246eef989dda484298599e7d1ef724fe&compareRunsMode=CHART)','246eef989dda484298599e7d1ef724fe');
INSERT INTO "tags" VALUES('found.alpha','0.44122254712433034','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','ba8c2610f1324cc587c688452697922a','1f2c3a2af32d4f149b0a0091d7ea1256');
INSERT INTO "tags" VALUES('trial_of','ba8c2610f1324cc587c688452697922a','1f2c3a2af32d4f149b0a0091d7ea1256');
INSERT INTO "tags" VALUES('trial','0','1f2c3a2af32d4f149b0a0091d7ea1256');
INSERT INTO "tags" VALUES('source','triangle-stages','1f2c3a2af32d4f149b0a0091d7ea1256');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','1f2c3a2af32d4f149b0a0091d7ea1256');
INSERT INTO "tags" VALUES('mlflow.parentRunId','ba8c2610f1324cc587c688452697922a','d9a838d049d3466ba57297cb45aada99');
INSERT INTO "tags" VALUES('trial_of','ba8c2610f1324cc587c688452697922a','d9a838d049d3466ba57297cb45aada99');
INSERT INTO "tags" VALUES('trial','1','d9a838d049d3466ba57297cb45aada99');
INSERT INTO "tags" VALUES('source','triangle-stages','d9a838d049d3466ba57297cb45aada99');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','d9a838d049d3466ba57297cb45aada99');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=ba8c2610f1324cc587c688452697922a&compareRunsMode=CHART)','ba8c2610f1324cc587c688452697922a');
INSERT INTO "tags" VALUES('claim','attack','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('algorithm','eager','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('pricing','optimized','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('variant','ce50116aff60','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('source','ladder','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('key','2ae577496ecaef90f64229f1c005d8f8','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.python','3.11.7','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.numba','0.68.1','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.ray','2.61.0','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('mlflow.runName','attack','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('found.late','0.2726372033507812','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.519754516504181], [0.2, 0.9813056305016363], [0.4, 0.9989004995926216], [0.6, 1.0], [0.8, 1.0], [1.0, 0.867667710200072]]','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.28232639568865003], [0.2, 0.44140793178991866], [0.4, 0.8201826442142086], [0.6, 0.5951653066306145], [0.8, 0.8380614141238165], [1.0, 0.8321847994120712]]','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.22113314377466736], [0.2, 0.2369695122575456], [0.4, 0.39052417402784906], [0.6, 0.8495690189627696], [0.8, 0.0], [1.0, 0.8751937526019153]]','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('mlflow.parentRunId','025297fe557a44fabe4926cb7b002899','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "tags" VALUES('trial_of','025297fe557a44fabe4926cb7b002899','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "tags" VALUES('trial','0','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "tags" VALUES('source','ladder','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','1ec1fb3841414191a4a890c0752d1e21');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=025297fe557a44fabe4926cb7b002899&compareRunsMode=CHART)','025297fe557a44fabe4926cb7b002899');
INSERT INTO "tags" VALUES('claim','bound','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('algorithm','any','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('source','shell-game','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('key','2fc7b2264cfce814bff03429c5f7ef6e','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.python','3.11.7','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.numba','0.68.1','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.ray','2.61.0','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('mlflow.runName','bound','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('found.pools','2','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('found.hit','1','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('found.d','0.3369133426964211','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('found.c','0.32318667227774805','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('found.r','0.6184726093655812','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','af7e9634f5954af08bdc2f01aa4fbdf2','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "tags" VALUES('trial_of','af7e9634f5954af08bdc2f01aa4fbdf2','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "tags" VALUES('trial','0','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "tags" VALUES('source','shell-game','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','157e36f06a9d41878325ba6176fd90a7');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=af7e9634f5954af08bdc2f01aa4fbdf2&compareRunsMode=CHART)','af7e9634f5954af08bdc2f01aa4fbdf2');
INSERT INTO "tags" VALUES('claim','bound','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('algorithm','any','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('source','bound.json','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('key','3684a8e20fea476d0f13af26bb79a1d0','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.python','3.11.7','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.numba','0.68.1','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.ray','2.61.0','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('mlflow.runName','file','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','d089fbdd37384d86a01345757f23c18e','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "tags" VALUES('trial_of','d089fbdd37384d86a01345757f23c18e','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "tags" VALUES('trial','0','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "tags" VALUES('source','bound.json','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','ee40b07ea413430a82105d310c1590e4');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=d089fbdd37384d86a01345757f23c18e&compareRunsMode=CHART)','d089fbdd37384d86a01345757f23c18e');
INSERT INTO "tags" VALUES('claim','attack','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('algorithm','mine.py:Halves','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('variant','a8c7cb0f242d','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('source','all','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('key','07b4e676b8492e3025318a6e85b0078d','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.python','3.11.7','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.numba','0.68.1','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.ray','2.61.0','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('mlflow.runName','own-algorithm','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','d7b77df9ed35466284ef3e8b1af65a1e','389bf53602b54454a668edd6521d1ef8');
INSERT INTO "tags" VALUES('trial_of','d7b77df9ed35466284ef3e8b1af65a1e','389bf53602b54454a668edd6521d1ef8');
INSERT INTO "tags" VALUES('trial','0','389bf53602b54454a668edd6521d1ef8');
INSERT INTO "tags" VALUES('source','open','389bf53602b54454a668edd6521d1ef8');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','389bf53602b54454a668edd6521d1ef8');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=d7b77df9ed35466284ef3e8b1af65a1e&compareRunsMode=CHART)','d7b77df9ed35466284ef3e8b1af65a1e');
INSERT INTO "tags" VALUES('claim','bound','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('algorithm','any','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('source','two_classes.py:TwoClasses','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('key','74e97100e8d5dfbd30de47acfeb8978a','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.python','3.11.7','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.numba','0.68.1','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.ray','2.61.0','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('mlflow.runName','own-blueprints','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('found.visitors','0.4556621049300234','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('found.first','0.41845787174932014','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('found.kept','0.377488295625494','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('mlflow.parentRunId','07dc5b66044e4072a2df8caf24c7a475','54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "tags" VALUES('trial_of','07dc5b66044e4072a2df8caf24c7a475','54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "tags" VALUES('trial','0','54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "tags" VALUES('source','two_classes.py:TwoClasses','54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','54843a4322274eabb9f3f97d5c8f43e5');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=07dc5b66044e4072a2df8caf24c7a475&compareRunsMode=CHART)','07dc5b66044e4072a2df8caf24c7a475');
INSERT INTO "tags" VALUES('claim','attack','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('algorithm','mine.py:Greedy','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('variant','a8c7cb0f242d','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('source','open','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('key','f6da0ab96dcf06f1493393bf4e6041cf','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.python','3.11.7','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.numba','0.68.1','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.ray','2.61.0','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('mlflow.runName','open','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a39a0a23d6ad4bb5a0dca8aff88b69c3','6d05865ff5084e2986e7859c53c80aa3');
INSERT INTO "tags" VALUES('trial_of','a39a0a23d6ad4bb5a0dca8aff88b69c3','6d05865ff5084e2986e7859c53c80aa3');
INSERT INTO "tags" VALUES('trial','0','6d05865ff5084e2986e7859c53c80aa3');
INSERT INTO "tags" VALUES('source','open','6d05865ff5084e2986e7859c53c80aa3');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','6d05865ff5084e2986e7859c53c80aa3');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=a39a0a23d6ad4bb5a0dca8aff88b69c3&compareRunsMode=CHART)','a39a0a23d6ad4bb5a0dca8aff88b69c3');
INSERT INTO "tags" VALUES('claim','attack','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('algorithm','water-filling','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('pricing','optimized','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('source','all','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('restrict','["max-degree=3", "mine.py:small (a8c7cb0f)"]','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('key','27e2d2a8819b6094615d95367156f388','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.python','3.11.7','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.numba','0.68.1','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.ray','2.61.0','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('mlflow.runName','restricted','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('found.late','0.2751565825456089','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.2029494973988706], [0.2, 0.7952241060190095], [0.4, 0.9060648936935659], [0.6, 0.789145247616367], [0.8, 0.828993746460333], [1.0, 0.7802116094685866]]','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.03698167761106774], [0.2, 0.028085187855902936], [0.4, 0.133835833991158], [0.6, 0.13120384985294664], [0.8, 0.12828743169157913], [1.0, 0.5531936178168569]]','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.9802050766933889], [0.2, 0.9292644561163227], [0.4, 0.797784723270103], [0.6, 0.5009346448450815], [0.8, 0.1722513375662179], [1.0, 0.19276221062341709]]','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9dd83625b9fd49d599aad3b111be6b88','26a2180c72dc40809029caffe45fdda9');
INSERT INTO "tags" VALUES('trial_of','9dd83625b9fd49d599aad3b111be6b88','26a2180c72dc40809029caffe45fdda9');
INSERT INTO "tags" VALUES('trial','0','26a2180c72dc40809029caffe45fdda9');
INSERT INTO "tags" VALUES('source','open','26a2180c72dc40809029caffe45fdda9');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','26a2180c72dc40809029caffe45fdda9');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=9dd83625b9fd49d599aad3b111be6b88&compareRunsMode=CHART)','9dd83625b9fd49d599aad3b111be6b88');
INSERT INTO "tags" VALUES('claim','attack','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('algorithm','urgent.py:MostUrgent','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('variant','eeeb0379bcc2','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('source','open','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('restrict','["equal-waits"]','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('key','9b990e3e428f36be8c0a161686c923b1','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.python','3.11.7','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.numba','0.68.1','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.ray','2.61.0','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('mlflow.runName','deadlines','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('mlflow.parentRunId','5d839896f20e4d4ebcde51b6387604be','3042dfdaf4f046339fba94eb13f95131');
INSERT INTO "tags" VALUES('trial_of','5d839896f20e4d4ebcde51b6387604be','3042dfdaf4f046339fba94eb13f95131');
INSERT INTO "tags" VALUES('trial','0','3042dfdaf4f046339fba94eb13f95131');
INSERT INTO "tags" VALUES('source','open','3042dfdaf4f046339fba94eb13f95131');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','3042dfdaf4f046339fba94eb13f95131');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=5d839896f20e4d4ebcde51b6387604be&compareRunsMode=CHART)','5d839896f20e4d4ebcde51b6387604be');
INSERT INTO "tags" VALUES('claim','attack','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('algorithm','eager','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('pricing','optimized','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('variant','ce50116aff60','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('source','triangle-stages','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('key','424ff8a3adcae5ad3d2e10d9d4eb1c6d','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.python','3.11.7','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.ray','2.61.0','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('mlflow.runName','timed','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('found.order','DCB','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('found.alpha','0.43979904207758036','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c838428342334109a8ed3bc95df0ce06','567c66792327462f94be474453c8e2d6');
INSERT INTO "tags" VALUES('trial_of','c838428342334109a8ed3bc95df0ce06','567c66792327462f94be474453c8e2d6');
INSERT INTO "tags" VALUES('trial','0','567c66792327462f94be474453c8e2d6');
INSERT INTO "tags" VALUES('source','triangle-stages','567c66792327462f94be474453c8e2d6');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','567c66792327462f94be474453c8e2d6');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c838428342334109a8ed3bc95df0ce06','37c0f025401e4184a13a919fc8b185af');
INSERT INTO "tags" VALUES('trial_of','c838428342334109a8ed3bc95df0ce06','37c0f025401e4184a13a919fc8b185af');
INSERT INTO "tags" VALUES('trial','2','37c0f025401e4184a13a919fc8b185af');
INSERT INTO "tags" VALUES('source','triangle-stages','37c0f025401e4184a13a919fc8b185af');
INSERT INTO "tags" VALUES('mlflow.runName','trial 2','37c0f025401e4184a13a919fc8b185af');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c838428342334109a8ed3bc95df0ce06','afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "tags" VALUES('trial_of','c838428342334109a8ed3bc95df0ce06','afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "tags" VALUES('trial','3','afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "tags" VALUES('source','triangle-stages','afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "tags" VALUES('mlflow.runName','trial 3','afca5d3c79b6426db95138e8cd0f3739');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c838428342334109a8ed3bc95df0ce06','8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "tags" VALUES('trial_of','c838428342334109a8ed3bc95df0ce06','8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "tags" VALUES('trial','1','8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "tags" VALUES('source','triangle-stages','8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','8d8af9dad6aa4fc893f28e4c6ca98ed4');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c838428342334109a8ed3bc95df0ce06','273f0843365c4afb9f78f158b92642d0');
INSERT INTO "tags" VALUES('trial_of','c838428342334109a8ed3bc95df0ce06','273f0843365c4afb9f78f158b92642d0');
INSERT INTO "tags" VALUES('trial','5','273f0843365c4afb9f78f158b92642d0');
INSERT INTO "tags" VALUES('source','triangle-stages','273f0843365c4afb9f78f158b92642d0');
INSERT INTO "tags" VALUES('mlflow.runName','trial 5','273f0843365c4afb9f78f158b92642d0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c838428342334109a8ed3bc95df0ce06','85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "tags" VALUES('trial_of','c838428342334109a8ed3bc95df0ce06','85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "tags" VALUES('trial','4','85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "tags" VALUES('source','triangle-stages','85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "tags" VALUES('mlflow.runName','trial 4','85203fd654c04e85a87ce6c3def03fcd');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=c838428342334109a8ed3bc95df0ce06&compareRunsMode=CHART)','c838428342334109a8ed3bc95df0ce06');
INSERT INTO "tags" VALUES('claim','reproduction','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.python','3.11.7','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.matching-adversary','0.3.0','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.numba','0.68.1','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.ray','2.61.0','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','0e6765b2bd4449799417998dc55df87a');
INSERT INTO "tags" VALUES('mlflow.runName','reproduce','0e6765b2bd4449799417998dc55df87a');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
