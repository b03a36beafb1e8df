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
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.dce2f620de9242c5aa7bafc25bcb4759','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''dce2f620de9242c5aa7bafc25bcb4759''", "runsExpanded": {"dce2f620de9242c5aa7bafc25bcb4759": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "late", "type": "SCATTER", "xaxis": {"key": "late", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.0", "type": "SCATTER", "xaxis": {"key": "h.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.1", "type": "SCATTER", "xaxis": {"key": "h.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.2", "type": "SCATTER", "xaxis": {"key": "h.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.3", "type": "SCATTER", "xaxis": {"key": "h.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.4", "type": "SCATTER", "xaxis": {"key": "h.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.1ff2ed8d85c4429498c05b82003b4c0d','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''1ff2ed8d85c4429498c05b82003b4c0d''", "runsExpanded": {"1ff2ed8d85c4429498c05b82003b4c0d": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.a5cfdcf719cf486a94d8c8c0125294fa','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''a5cfdcf719cf486a94d8c8c0125294fa''", "runsExpanded": {"a5cfdcf719cf486a94d8c8c0125294fa": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "density", "type": "SCATTER", "xaxis": {"key": "density", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('adversary.claim','bound',3);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','No algorithm gets more than this on every instance, by an exact proof. Lower is stronger.',3);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',3);
INSERT INTO "experiment_tags" VALUES('adversary.claim','blind bound',4);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The same as a bound, for algorithms that ignore an edge until a deadline.',4);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',4);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.af78733723be43de8667e780ebf4cad5','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''af78733723be43de8667e780ebf4cad5''", "runsExpanded": {"af78733723be43de8667e780ebf4cad5": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "late", "type": "SCATTER", "xaxis": {"key": "late", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.0", "type": "SCATTER", "xaxis": {"key": "h.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.1", "type": "SCATTER", "xaxis": {"key": "h.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.2", "type": "SCATTER", "xaxis": {"key": "h.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.3", "type": "SCATTER", "xaxis": {"key": "h.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.4", "type": "SCATTER", "xaxis": {"key": "h.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.821261444d5e49dd8385e23315a9beca','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''821261444d5e49dd8385e23315a9beca''", "runsExpanded": {"821261444d5e49dd8385e23315a9beca": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "alpha", "type": "SCATTER", "xaxis": {"key": "alpha", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.1d1c855128ff497288ed592fc7b46e25','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''1d1c855128ff497288ed592fc7b46e25''", "runsExpanded": {"1d1c855128ff497288ed592fc7b46e25": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "alpha", "type": "SCATTER", "xaxis": {"key": "alpha", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.e8193a8ffbc345288b04e06761698348','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''e8193a8ffbc345288b04e06761698348''", "runsExpanded": {"e8193a8ffbc345288b04e06761698348": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "late", "type": "SCATTER", "xaxis": {"key": "late", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.0", "type": "SCATTER", "xaxis": {"key": "h.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.1", "type": "SCATTER", "xaxis": {"key": "h.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.2", "type": "SCATTER", "xaxis": {"key": "h.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.3", "type": "SCATTER", "xaxis": {"key": "h.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.4", "type": "SCATTER", "xaxis": {"key": "h.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.2b57b41c0fde4f93be44806459a4935b','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''2b57b41c0fde4f93be44806459a4935b''", "runsExpanded": {"2b57b41c0fde4f93be44806459a4935b": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "d", "type": "SCATTER", "xaxis": {"key": "d", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "c", "type": "SCATTER", "xaxis": {"key": "c", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "r", "type": "SCATTER", "xaxis": {"key": "r", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.c64a2c86ba4c4aa0afa6d9a481a2474b','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''c64a2c86ba4c4aa0afa6d9a481a2474b''", "runsExpanded": {"c64a2c86ba4c4aa0afa6d9a481a2474b": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.cefcdaa570f846058e1df02b4bd85974','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''cefcdaa570f846058e1df02b4bd85974''", "runsExpanded": {"cefcdaa570f846058e1df02b4bd85974": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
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
INSERT INTO "experiments" VALUES(0,'Default','file:///the-frozen-folder/mlruns/artifacts/0','active',1798008703407,1798008703407,'default');
INSERT INTO "experiments" VALUES(1,'Guarantees of a pricing','file:///the-frozen-folder/mlruns/artifacts/guarantee','active',1798008706745,1798008706745,'default');
INSERT INTO "experiments" VALUES(2,'Attacks on one algorithm','file:///the-frozen-folder/mlruns/artifacts/attack','active',1798008751182,1798008751182,'default');
INSERT INTO "experiments" VALUES(3,'Bounds on every algorithm','file:///the-frozen-folder/mlruns/artifacts/bound','active',1798008837545,1798008837545,'default');
INSERT INTO "experiments" VALUES(4,'Bounds on blind algorithms','file:///the-frozen-folder/mlruns/artifacts/blind-bound','active',1798008846649,1798008846649,'default');
INSERT INTO "experiments" VALUES(5,'The paper reproduced','file:///the-frozen-folder/mlruns/artifacts/reproduction','active',1798009202101,1798009202101,'default');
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
INSERT INTO "latest_metrics" VALUES('lp_by_round',5.90318722111690119547e-01,1798008706991,11,0,'24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "latest_metrics" VALUES('best_by_round',5.90318722111689120346e-01,1798008707034,11,0,'24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "latest_metrics" VALUES('lp_value',5.90318722111690119547e-01,1798008707177,0,0,'24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5903187,1798008707177,0,0,'24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "latest_metrics" VALUES('lp_by_round',5.85759717314488725925e-01,1798008720285,6,0,'28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "latest_metrics" VALUES('best_by_round',0.585759717314478,1798008720351,6,0,'28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "latest_metrics" VALUES('lp_value',5.85759717314488725925e-01,1798008720513,0,0,'28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5857597,1798008720513,0,0,'28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5062716,1798008735827,0,0,'810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.19809988037120396242e-01,1798008751528,0,0,'dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "latest_metrics" VALUES('found.late',3.32850158015084329754e-01,1798008792409,0,0,'dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798008792409,0,0,'dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798008792409,0,0,'dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "latest_metrics" VALUES('at_least',0.5958159,1798008792409,0,0,'dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "latest_metrics" VALUES('ratio',6.39221921849418062144e-01,1798008792409,0,0,'dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.19809988037120396242e-01,1798008751528,20,0,'dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "latest_metrics" VALUES('ratio',6.39221921849418062144e-01,1798008792563,0,0,'4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "latest_metrics" VALUES('guide',6.19809988037120396242e-01,1798008792563,0,0,'4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.97916666666666629659e-01,1798008805734,0,0,'1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798008810190,0,0,'1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "latest_metrics" VALUES('evaluations',1.0,1798008810190,0,0,'1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "latest_metrics" VALUES('margin',1.88885564893994024361e-03,1798008810190,0,0,'1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "latest_metrics" VALUES('draws',4000.0,1798008810190,0,0,'1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1798008810190,0,0,'1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "latest_metrics" VALUES('ratio',7.06541666666666734464e-01,1798008810190,0,0,'1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.97916666666666629659e-01,1798008805734,1,0,'1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "latest_metrics" VALUES('ratio',7.08104166666666756668e-01,1798008810339,0,0,'96bede8e663943f099d14449b649c0ca');
INSERT INTO "latest_metrics" VALUES('guide',6.97916666666666629659e-01,1798008810339,0,0,'96bede8e663943f099d14449b649c0ca');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.66666666666666629659e-01,1798008824305,0,0,'a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "latest_metrics" VALUES('found.density',5.63123365297963585085e-01,1798008827785,0,0,'a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798008827785,0,0,'a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "latest_metrics" VALUES('evaluations',50.0,1798008827785,0,0,'a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1798008827785,0,0,'a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.66666666666666629659e-01,1798008824305,50,0,'a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1798008827997,0,0,'1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "latest_metrics" VALUES('guide',6.66666666666666629659e-01,1798008827997,0,0,'1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "latest_metrics" VALUES('matched',0.960984848485,1798008837899,0,0,'4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1798008837899,0,0,'4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "latest_metrics" VALUES('bound',0.640656565657,1798008837899,0,0,'4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "latest_metrics" VALUES('matched',4.291666666668,1798008846894,0,0,'7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1798008846894,0,0,'7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "latest_metrics" VALUES('blind_bound',0.715277777778,1798008846894,0,0,'7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "latest_metrics" VALUES('matched',1.339175327326,1798008852141,0,0,'1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "latest_metrics" VALUES('optimum',2.13333333333333330372e+00,1798008852141,0,0,'1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "latest_metrics" VALUES('bound',0.627738434685,1798008852141,0,0,'1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "latest_metrics" VALUES('vertices',450.0,1798008859024,0,0,'d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "latest_metrics" VALUES('edges',24075.0,1798008859024,0,0,'d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "latest_metrics" VALUES('optimum',150.0,1798008859024,0,0,'d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "latest_metrics" VALUES('at_least',0.4999993,1798008859024,0,0,'d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "latest_metrics" VALUES('ratio',7.43734940789191556476e-01,1798008859024,0,0,'d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "latest_metrics" VALUES('vertices',12.0,1798008865670,0,0,'7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "latest_metrics" VALUES('edges',19.0,1798008865670,0,0,'7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1798008865670,0,0,'7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "latest_metrics" VALUES('at_least',0.4999993,1798008865670,0,0,'7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "latest_metrics" VALUES('ratio',0.734375,1798008865670,0,0,'7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "latest_metrics" VALUES('vertices',12.0,1798008865955,0,0,'24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "latest_metrics" VALUES('edges',19.0,1798008865955,0,0,'24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1798008865955,0,0,'24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "latest_metrics" VALUES('margin',2.92579235181133308005e-03,1798008865955,0,0,'24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "latest_metrics" VALUES('draws',4000.0,1798008865955,0,0,'24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1798008865955,0,0,'24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "latest_metrics" VALUES('ratio',6.96916666666666739793e-01,1798008865955,0,0,'24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "latest_metrics" VALUES('vertices',3.0,1798008872495,0,0,'abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "latest_metrics" VALUES('edges',3.0,1798008872495,0,0,'abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1798008872495,0,0,'abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1798008872495,0,0,'abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "latest_metrics" VALUES('matched',0.960984848485,1798008877187,0,0,'350482d350d84e449a4f0fd6c462f009');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1798008877187,0,0,'350482d350d84e449a4f0fd6c462f009');
INSERT INTO "latest_metrics" VALUES('bound',0.640656565657,1798008877187,0,0,'350482d350d84e449a4f0fd6c462f009');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5803595,1798008898852,0,0,'19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.17633635102923239657e-01,1798008903019,0,0,'af78733723be43de8667e780ebf4cad5');
INSERT INTO "latest_metrics" VALUES('found.late',3.32850158015084329754e-01,1798008907547,0,0,'af78733723be43de8667e780ebf4cad5');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798008907547,0,0,'af78733723be43de8667e780ebf4cad5');
INSERT INTO "latest_metrics" VALUES('evaluations',5.0,1798008907547,0,0,'af78733723be43de8667e780ebf4cad5');
INSERT INTO "latest_metrics" VALUES('at_least',0.5803595,1798008907547,0,0,'af78733723be43de8667e780ebf4cad5');
INSERT INTO "latest_metrics" VALUES('ratio',0.638064206356527,1798008907547,0,0,'af78733723be43de8667e780ebf4cad5');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.17633635102923239657e-01,1798008903019,5,0,'af78733723be43de8667e780ebf4cad5');
INSERT INTO "latest_metrics" VALUES('ratio',0.638064206356527,1798008907697,0,0,'753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "latest_metrics" VALUES('guide',6.17633635102923239657e-01,1798008907697,0,0,'753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.04685023939181331975e-01,1798008917632,1,0,'821261444d5e49dd8385e23315a9beca');
INSERT INTO "latest_metrics" VALUES('found.alpha',4.82143595702648086742e-01,1798008942631,0,0,'821261444d5e49dd8385e23315a9beca');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1798008942631,0,0,'821261444d5e49dd8385e23315a9beca');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798008942631,0,0,'821261444d5e49dd8385e23315a9beca');
INSERT INTO "latest_metrics" VALUES('at_least',0.5803595,1798008942631,0,0,'821261444d5e49dd8385e23315a9beca');
INSERT INTO "latest_metrics" VALUES('ratio',6.04669079118027363861e-01,1798008942631,0,0,'821261444d5e49dd8385e23315a9beca');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.04685023939181331975e-01,1798008917632,20,0,'821261444d5e49dd8385e23315a9beca');
INSERT INTO "latest_metrics" VALUES('ratio',0.608926229312197,1798008943019,0,0,'55e13c61587e4cac8b90630e925095de');
INSERT INTO "latest_metrics" VALUES('guide',6.04685023939181331975e-01,1798008943019,0,0,'55e13c61587e4cac8b90630e925095de');
INSERT INTO "latest_metrics" VALUES('ratio',6.29291736565083525967e-01,1798008943019,0,0,'b608e2792b3447acb4c34705191cac62');
INSERT INTO "latest_metrics" VALUES('guide',6.28231709131375493093e-01,1798008943019,0,0,'b608e2792b3447acb4c34705191cac62');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.613184715779472,1798008944980,1,0,'1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "latest_metrics" VALUES('found.alpha',4.41222547124330344292e-01,1798008950446,0,0,'1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1798008950446,0,0,'1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798008950446,0,0,'1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "latest_metrics" VALUES('bound',0.613170352866,1798008950446,0,0,'1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.613184715779472,1798008944980,20,0,'1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "latest_metrics" VALUES('bound',0.617576950132,1798008950593,0,0,'6a927abd64ea412bb82e28e9b4b0a8ff');
INSERT INTO "latest_metrics" VALUES('guide',0.613184715779472,1798008950593,0,0,'6a927abd64ea412bb82e28e9b4b0a8ff');
INSERT INTO "latest_metrics" VALUES('bound',0.617833099963,1798008950593,0,0,'a0ec34bedbe04866aa3a95e2260a43b4');
INSERT INTO "latest_metrics" VALUES('guide',6.14984680357468782574e-01,1798008950593,0,0,'a0ec34bedbe04866aa3a95e2260a43b4');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.11196343637518735292e-01,1798008999464,2,0,'e8193a8ffbc345288b04e06761698348');
INSERT INTO "latest_metrics" VALUES('found.late',2.72637203350781176514e-01,1798008990106,0,0,'e8193a8ffbc345288b04e06761698348');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798008990106,0,0,'e8193a8ffbc345288b04e06761698348');
INSERT INTO "latest_metrics" VALUES('evaluations',300.0,1798008990106,0,0,'e8193a8ffbc345288b04e06761698348');
INSERT INTO "latest_metrics" VALUES('at_least',0.6003936,1798008990106,0,0,'e8193a8ffbc345288b04e06761698348');
INSERT INTO "latest_metrics" VALUES('ratio',6.28456301775560222111e-01,1798008990106,0,0,'e8193a8ffbc345288b04e06761698348');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.13442943363413095703e-01,1798008987659,300,0,'e8193a8ffbc345288b04e06761698348');
INSERT INTO "latest_metrics" VALUES('ratio',6.28456301775560222111e-01,1798008990304,0,0,'343e830f7eb24046b413e8a62327e473');
INSERT INTO "latest_metrics" VALUES('guide',6.13442943363413095703e-01,1798008990304,0,0,'343e830f7eb24046b413e8a62327e473');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798009032088,2,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('found.pools',2.0,1798009022244,0,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('found.hit',1.0,1798009022244,0,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('found.d',3.36913342696421092004e-01,1798009022244,0,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('found.c',3.23186672277748054948e-01,1798009022244,0,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('found.r',6.18472609365581238449e-01,1798009022244,0,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798009022244,0,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('evaluations',10.0,1798009022244,0,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('bound',0.616766191752,1798009022244,0,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.14978555290444206526e-01,1798009020691,10,0,'2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "latest_metrics" VALUES('bound',0.618553828212,1798009022383,0,0,'ee60368ef312419c9543d4b4ed894566');
INSERT INTO "latest_metrics" VALUES('guide',6.14978555290444206526e-01,1798009022383,0,0,'ee60368ef312419c9543d4b4ed894566');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.13235679546457190802e-01,1798009064131,1,0,'c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798009056665,0,0,'c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "latest_metrics" VALUES('evaluations',10.0,1798009056665,0,0,'c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "latest_metrics" VALUES('bound',0.613220541641,1798009056665,0,0,'c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.13235679546457190802e-01,1798009048200,10,0,'c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "latest_metrics" VALUES('bound',0.617723743785,1798009056839,0,0,'e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "latest_metrics" VALUES('guide',6.13235679546457190802e-01,1798009056839,0,0,'e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "latest_metrics" VALUES('best_so_far',5.02790443773323270093e-01,1798009115406,2,0,'cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798009104891,0,0,'cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "latest_metrics" VALUES('evaluations',1.0,1798009104891,0,0,'cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "latest_metrics" VALUES('ratio',5.00000000000000111022e-01,1798009104891,0,0,'cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',5.02790443773323270093e-01,1798009100659,1,0,'cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "latest_metrics" VALUES('ratio',5.02790443773323270093e-01,1798009105076,0,0,'2adadbfc16b94829ba89720a514ed5db');
INSERT INTO "latest_metrics" VALUES('guide',5.02790443773323270093e-01,1798009105076,0,0,'2adadbfc16b94829ba89720a514ed5db');
INSERT INTO "latest_metrics" VALUES('rows',13.0,1798009202357,0,0,'2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1798009202357,0,0,'2c80c4eb526f414e832b2dd87ef9b64f');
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
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1798008706991,'24f582ddd5e2427bb361b4344d915b91',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',6.49125900142944134429e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',1,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.9987773912386055386e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.92272639916306409268e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',3,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.92165503182926933334e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',4,0);
INSERT INTO "metrics" VALUES('lp_by_round',0.591447493529599,1798008706991,'24f582ddd5e2427bb361b4344d915b91',5,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.91392325683484876286e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',6,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90568826167910843061e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',7,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90343833500477255249e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',8,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.9032041918191258123e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',9,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90318844722205748887e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',10,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90318722111690119547e-01,1798008706991,'24f582ddd5e2427bb361b4344d915b91',11,0);
INSERT INTO "metrics" VALUES('best_by_round',4.99531249999999871214e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',0,0);
INSERT INTO "metrics" VALUES('best_by_round',5.43127287920070811466e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',1,0);
INSERT INTO "metrics" VALUES('best_by_round',5.7742222970820322736e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',2,0);
INSERT INTO "metrics" VALUES('best_by_round',0.584335926124478,1798008707034,'24f582ddd5e2427bb361b4344d915b91',3,0);
INSERT INTO "metrics" VALUES('best_by_round',5.88416564086156723689e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',4,0);
INSERT INTO "metrics" VALUES('best_by_round',5.89921363570999890413e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',5,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90039507706599075653e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',6,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90039507706599075653e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',7,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90091118624324173502e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',8,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90183519534395628625e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',9,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90315295803183315292e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',10,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90318722111689120346e-01,1798008707034,'24f582ddd5e2427bb361b4344d915b91',11,0);
INSERT INTO "metrics" VALUES('lp_value',5.90318722111690119547e-01,1798008707177,'24f582ddd5e2427bb361b4344d915b91',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5903187,1798008707177,'24f582ddd5e2427bb361b4344d915b91',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1798008720285,'28e51db4ba284a35ab12145ff7b04e09',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1798008720285,'28e51db4ba284a35ab12145ff7b04e09',1,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.8621684442406429838e-01,1798008720285,'28e51db4ba284a35ab12145ff7b04e09',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85792314055849527854e-01,1798008720285,'28e51db4ba284a35ab12145ff7b04e09',3,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85783320679388541663e-01,1798008720285,'28e51db4ba284a35ab12145ff7b04e09',4,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85767148373083412771e-01,1798008720285,'28e51db4ba284a35ab12145ff7b04e09',5,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85759717314488725925e-01,1798008720285,'28e51db4ba284a35ab12145ff7b04e09',6,0);
INSERT INTO "metrics" VALUES('best_by_round',4.99949999999999783462e-01,1798008720351,'28e51db4ba284a35ab12145ff7b04e09',0,0);
INSERT INTO "metrics" VALUES('best_by_round',5.8567999999999953431e-01,1798008720351,'28e51db4ba284a35ab12145ff7b04e09',1,0);
INSERT INTO "metrics" VALUES('best_by_round',5.8567999999999953431e-01,1798008720351,'28e51db4ba284a35ab12145ff7b04e09',2,0);
INSERT INTO "metrics" VALUES('best_by_round',0.58569051515998,1798008720351,'28e51db4ba284a35ab12145ff7b04e09',3,0);
INSERT INTO "metrics" VALUES('best_by_round',0.585710835394315,1798008720351,'28e51db4ba284a35ab12145ff7b04e09',4,0);
INSERT INTO "metrics" VALUES('best_by_round',5.85731648080759836894e-01,1798008720351,'28e51db4ba284a35ab12145ff7b04e09',5,0);
INSERT INTO "metrics" VALUES('best_by_round',0.585759717314478,1798008720351,'28e51db4ba284a35ab12145ff7b04e09',6,0);
INSERT INTO "metrics" VALUES('lp_value',5.85759717314488725925e-01,1798008720513,'28e51db4ba284a35ab12145ff7b04e09',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5857597,1798008720513,'28e51db4ba284a35ab12145ff7b04e09',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5062716,1798008735827,'810c2253342f4f738c0f171a7b414d8c',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.19809988037120396242e-01,1798008751528,'dce2f620de9242c5aa7bafc25bcb4759',0,0);
INSERT INTO "metrics" VALUES('found.late',3.32850158015084329754e-01,1798008792409,'dce2f620de9242c5aa7bafc25bcb4759',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798008792409,'dce2f620de9242c5aa7bafc25bcb4759',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798008792409,'dce2f620de9242c5aa7bafc25bcb4759',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5958159,1798008792409,'dce2f620de9242c5aa7bafc25bcb4759',0,0);
INSERT INTO "metrics" VALUES('ratio',6.39221921849418062144e-01,1798008792409,'dce2f620de9242c5aa7bafc25bcb4759',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.28560242930609858191e-01,1798008751528,'dce2f620de9242c5aa7bafc25bcb4759',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.19809988037120396242e-01,1798008751528,'dce2f620de9242c5aa7bafc25bcb4759',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.19809988037120396242e-01,1798008751528,'dce2f620de9242c5aa7bafc25bcb4759',20,0);
INSERT INTO "metrics" VALUES('ratio',6.39221921849418062144e-01,1798008792563,'4b0bf25dddda48748b041f8cc93b9040',0,0);
INSERT INTO "metrics" VALUES('guide',6.19809988037120396242e-01,1798008792563,'4b0bf25dddda48748b041f8cc93b9040',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.97916666666666629659e-01,1798008805734,'1ff2ed8d85c4429498c05b82003b4c0d',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798008810190,'1ff2ed8d85c4429498c05b82003b4c0d',0,0);
INSERT INTO "metrics" VALUES('evaluations',1.0,1798008810190,'1ff2ed8d85c4429498c05b82003b4c0d',0,0);
INSERT INTO "metrics" VALUES('margin',1.88885564893994024361e-03,1798008810190,'1ff2ed8d85c4429498c05b82003b4c0d',0,0);
INSERT INTO "metrics" VALUES('draws',4000.0,1798008810190,'1ff2ed8d85c4429498c05b82003b4c0d',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1798008810190,'1ff2ed8d85c4429498c05b82003b4c0d',0,0);
INSERT INTO "metrics" VALUES('ratio',7.06541666666666734464e-01,1798008810190,'1ff2ed8d85c4429498c05b82003b4c0d',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.97916666666666629659e-01,1798008805734,'1ff2ed8d85c4429498c05b82003b4c0d',1,0);
INSERT INTO "metrics" VALUES('ratio',7.08104166666666756668e-01,1798008810339,'96bede8e663943f099d14449b649c0ca',0,0);
INSERT INTO "metrics" VALUES('guide',6.97916666666666629659e-01,1798008810339,'96bede8e663943f099d14449b649c0ca',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.66666666666666629659e-01,1798008824305,'a5cfdcf719cf486a94d8c8c0125294fa',0,0);
INSERT INTO "metrics" VALUES('found.density',5.63123365297963585085e-01,1798008827785,'a5cfdcf719cf486a94d8c8c0125294fa',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798008827785,'a5cfdcf719cf486a94d8c8c0125294fa',0,0);
INSERT INTO "metrics" VALUES('evaluations',50.0,1798008827785,'a5cfdcf719cf486a94d8c8c0125294fa',0,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1798008827785,'a5cfdcf719cf486a94d8c8c0125294fa',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',1.0,1798008824305,'a5cfdcf719cf486a94d8c8c0125294fa',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.66666666666666629659e-01,1798008824305,'a5cfdcf719cf486a94d8c8c0125294fa',10,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.66666666666666629659e-01,1798008824305,'a5cfdcf719cf486a94d8c8c0125294fa',50,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1798008827997,'1b1cf1fbe04e4c8c8b0dfec6a2f20e99',0,0);
INSERT INTO "metrics" VALUES('guide',6.66666666666666629659e-01,1798008827997,'1b1cf1fbe04e4c8c8b0dfec6a2f20e99',0,0);
INSERT INTO "metrics" VALUES('matched',0.960984848485,1798008837899,'4b7e366eca4e4e5bab08a6db64ff52ee',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1798008837899,'4b7e366eca4e4e5bab08a6db64ff52ee',0,0);
INSERT INTO "metrics" VALUES('bound',0.640656565657,1798008837899,'4b7e366eca4e4e5bab08a6db64ff52ee',0,0);
INSERT INTO "metrics" VALUES('matched',4.291666666668,1798008846894,'7cc4cd6a4ec54eb9bdf9e7ae4a576904',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1798008846894,'7cc4cd6a4ec54eb9bdf9e7ae4a576904',0,0);
INSERT INTO "metrics" VALUES('blind_bound',0.715277777778,1798008846894,'7cc4cd6a4ec54eb9bdf9e7ae4a576904',0,0);
INSERT INTO "metrics" VALUES('matched',1.339175327326,1798008852141,'1ca714c15fdb416782d0e9d133bd6ad7',0,0);
INSERT INTO "metrics" VALUES('optimum',2.13333333333333330372e+00,1798008852141,'1ca714c15fdb416782d0e9d133bd6ad7',0,0);
INSERT INTO "metrics" VALUES('bound',0.627738434685,1798008852141,'1ca714c15fdb416782d0e9d133bd6ad7',0,0);
INSERT INTO "metrics" VALUES('vertices',450.0,1798008859024,'d089b62fc07f4292b114f1fedccd6cd5',0,0);
INSERT INTO "metrics" VALUES('edges',24075.0,1798008859024,'d089b62fc07f4292b114f1fedccd6cd5',0,0);
INSERT INTO "metrics" VALUES('optimum',150.0,1798008859024,'d089b62fc07f4292b114f1fedccd6cd5',0,0);
INSERT INTO "metrics" VALUES('at_least',0.4999993,1798008859024,'d089b62fc07f4292b114f1fedccd6cd5',0,0);
INSERT INTO "metrics" VALUES('ratio',7.43734940789191556476e-01,1798008859024,'d089b62fc07f4292b114f1fedccd6cd5',0,0);
INSERT INTO "metrics" VALUES('vertices',12.0,1798008865670,'7df0695d449b408182fe3e7677bfb38f',0,0);
INSERT INTO "metrics" VALUES('edges',19.0,1798008865670,'7df0695d449b408182fe3e7677bfb38f',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1798008865670,'7df0695d449b408182fe3e7677bfb38f',0,0);
INSERT INTO "metrics" VALUES('at_least',0.4999993,1798008865670,'7df0695d449b408182fe3e7677bfb38f',0,0);
INSERT INTO "metrics" VALUES('ratio',0.734375,1798008865670,'7df0695d449b408182fe3e7677bfb38f',0,0);
INSERT INTO "metrics" VALUES('vertices',12.0,1798008865955,'24fca6f93a6b4c14b126fdd1e74d5cd9',0,0);
INSERT INTO "metrics" VALUES('edges',19.0,1798008865955,'24fca6f93a6b4c14b126fdd1e74d5cd9',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1798008865955,'24fca6f93a6b4c14b126fdd1e74d5cd9',0,0);
INSERT INTO "metrics" VALUES('margin',2.92579235181133308005e-03,1798008865955,'24fca6f93a6b4c14b126fdd1e74d5cd9',0,0);
INSERT INTO "metrics" VALUES('draws',4000.0,1798008865955,'24fca6f93a6b4c14b126fdd1e74d5cd9',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1798008865955,'24fca6f93a6b4c14b126fdd1e74d5cd9',0,0);
INSERT INTO "metrics" VALUES('ratio',6.96916666666666739793e-01,1798008865955,'24fca6f93a6b4c14b126fdd1e74d5cd9',0,0);
INSERT INTO "metrics" VALUES('vertices',3.0,1798008872495,'abcc87037a6045428dce8583d5b42a4e',0,0);
INSERT INTO "metrics" VALUES('edges',3.0,1798008872495,'abcc87037a6045428dce8583d5b42a4e',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1798008872495,'abcc87037a6045428dce8583d5b42a4e',0,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1798008872495,'abcc87037a6045428dce8583d5b42a4e',0,0);
INSERT INTO "metrics" VALUES('matched',0.960984848485,1798008877187,'350482d350d84e449a4f0fd6c462f009',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1798008877187,'350482d350d84e449a4f0fd6c462f009',0,0);
INSERT INTO "metrics" VALUES('bound',0.640656565657,1798008877187,'350482d350d84e449a4f0fd6c462f009',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5803595,1798008898852,'19d39cd4ba254f04acf9077cbb26cdc1',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.17633635102923239657e-01,1798008903019,'af78733723be43de8667e780ebf4cad5',0,0);
INSERT INTO "metrics" VALUES('found.late',3.32850158015084329754e-01,1798008907547,'af78733723be43de8667e780ebf4cad5',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798008907547,'af78733723be43de8667e780ebf4cad5',0,0);
INSERT INTO "metrics" VALUES('evaluations',5.0,1798008907547,'af78733723be43de8667e780ebf4cad5',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5803595,1798008907547,'af78733723be43de8667e780ebf4cad5',0,0);
INSERT INTO "metrics" VALUES('ratio',0.638064206356527,1798008907547,'af78733723be43de8667e780ebf4cad5',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.24342905356316535403e-01,1798008903019,'af78733723be43de8667e780ebf4cad5',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.17633635102923239657e-01,1798008903019,'af78733723be43de8667e780ebf4cad5',5,0);
INSERT INTO "metrics" VALUES('ratio',0.638064206356527,1798008907697,'753fa6124f35450f86a9e1566bd6e763',0,0);
INSERT INTO "metrics" VALUES('guide',6.17633635102923239657e-01,1798008907697,'753fa6124f35450f86a9e1566bd6e763',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.28231709131375493093e-01,1798008917366,'821261444d5e49dd8385e23315a9beca',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.04685023939181331975e-01,1798008917632,'821261444d5e49dd8385e23315a9beca',1,0);
INSERT INTO "metrics" VALUES('found.alpha',4.82143595702648086742e-01,1798008942631,'821261444d5e49dd8385e23315a9beca',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1798008942631,'821261444d5e49dd8385e23315a9beca',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798008942631,'821261444d5e49dd8385e23315a9beca',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5803595,1798008942631,'821261444d5e49dd8385e23315a9beca',0,0);
INSERT INTO "metrics" VALUES('ratio',6.04669079118027363861e-01,1798008942631,'821261444d5e49dd8385e23315a9beca',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.32751795452914378437e-01,1798008917366,'821261444d5e49dd8385e23315a9beca',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.30277907324456543314e-01,1798008917366,'821261444d5e49dd8385e23315a9beca',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.28811538924383239823e-01,1798008917366,'821261444d5e49dd8385e23315a9beca',7,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.28231709131375493093e-01,1798008917366,'821261444d5e49dd8385e23315a9beca',10,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.04685023939181331975e-01,1798008917632,'821261444d5e49dd8385e23315a9beca',12,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.04685023939181331975e-01,1798008917632,'821261444d5e49dd8385e23315a9beca',20,0);
INSERT INTO "metrics" VALUES('ratio',0.608926229312197,1798008943019,'55e13c61587e4cac8b90630e925095de',0,0);
INSERT INTO "metrics" VALUES('guide',6.04685023939181331975e-01,1798008943019,'55e13c61587e4cac8b90630e925095de',0,0);
INSERT INTO "metrics" VALUES('ratio',6.29291736565083525967e-01,1798008943019,'b608e2792b3447acb4c34705191cac62',0,0);
INSERT INTO "metrics" VALUES('guide',6.28231709131375493093e-01,1798008943019,'b608e2792b3447acb4c34705191cac62',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613184715779472,1798008944784,'1d1c855128ff497288ed592fc7b46e25',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613184715779472,1798008944980,'1d1c855128ff497288ed592fc7b46e25',1,0);
INSERT INTO "metrics" VALUES('found.alpha',4.41222547124330344292e-01,1798008950446,'1d1c855128ff497288ed592fc7b46e25',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1798008950446,'1d1c855128ff497288ed592fc7b46e25',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798008950446,'1d1c855128ff497288ed592fc7b46e25',0,0);
INSERT INTO "metrics" VALUES('bound',0.613170352866,1798008950446,'1d1c855128ff497288ed592fc7b46e25',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.14968859385596089417e-01,1798008944784,'1d1c855128ff497288ed592fc7b46e25',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13437640849760934536e-01,1798008944784,'1d1c855128ff497288ed592fc7b46e25',8,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.613184715779472,1798008944784,'1d1c855128ff497288ed592fc7b46e25',10,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.613184715779472,1798008944980,'1d1c855128ff497288ed592fc7b46e25',20,0);
INSERT INTO "metrics" VALUES('bound',0.617576950132,1798008950593,'6a927abd64ea412bb82e28e9b4b0a8ff',0,0);
INSERT INTO "metrics" VALUES('guide',0.613184715779472,1798008950593,'6a927abd64ea412bb82e28e9b4b0a8ff',0,0);
INSERT INTO "metrics" VALUES('bound',0.617833099963,1798008950593,'a0ec34bedbe04866aa3a95e2260a43b4',0,0);
INSERT INTO "metrics" VALUES('guide',6.14984680357468782574e-01,1798008950593,'a0ec34bedbe04866aa3a95e2260a43b4',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13442943363413095703e-01,1798008987659,'e8193a8ffbc345288b04e06761698348',0,0);
INSERT INTO "metrics" VALUES('found.late',2.72637203350781176514e-01,1798008990106,'e8193a8ffbc345288b04e06761698348',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798008990106,'e8193a8ffbc345288b04e06761698348',0,0);
INSERT INTO "metrics" VALUES('evaluations',300.0,1798008990106,'e8193a8ffbc345288b04e06761698348',0,0);
INSERT INTO "metrics" VALUES('at_least',0.6003936,1798008990106,'e8193a8ffbc345288b04e06761698348',0,0);
INSERT INTO "metrics" VALUES('ratio',6.28456301775560222111e-01,1798008990106,'e8193a8ffbc345288b04e06761698348',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.52302385114885141526e-01,1798008987659,'e8193a8ffbc345288b04e06761698348',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.15492910780386814906e-01,1798008987659,'e8193a8ffbc345288b04e06761698348',2,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13980529159584342835e-01,1798008987659,'e8193a8ffbc345288b04e06761698348',47,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13937593061652409076e-01,1798008987659,'e8193a8ffbc345288b04e06761698348',60,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13757142665144694859e-01,1798008987659,'e8193a8ffbc345288b04e06761698348',102,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13516431579356313896e-01,1798008987659,'e8193a8ffbc345288b04e06761698348',177,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13442943363413095703e-01,1798008987659,'e8193a8ffbc345288b04e06761698348',182,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13442943363413095703e-01,1798008987659,'e8193a8ffbc345288b04e06761698348',300,0);
INSERT INTO "metrics" VALUES('ratio',6.28456301775560222111e-01,1798008990304,'343e830f7eb24046b413e8a62327e473',0,0);
INSERT INTO "metrics" VALUES('guide',6.13442943363413095703e-01,1798008990304,'343e830f7eb24046b413e8a62327e473',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.11196343637518735292e-01,1798008999018,'e8193a8ffbc345288b04e06761698348',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.11196343637518735292e-01,1798008999464,'e8193a8ffbc345288b04e06761698348',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798009020691,'2b57b41c0fde4f93be44806459a4935b',0,0);
INSERT INTO "metrics" VALUES('found.pools',2.0,1798009022244,'2b57b41c0fde4f93be44806459a4935b',0,0);
INSERT INTO "metrics" VALUES('found.hit',1.0,1798009022244,'2b57b41c0fde4f93be44806459a4935b',0,0);
INSERT INTO "metrics" VALUES('found.d',3.36913342696421092004e-01,1798009022244,'2b57b41c0fde4f93be44806459a4935b',0,0);
INSERT INTO "metrics" VALUES('found.c',3.23186672277748054948e-01,1798009022244,'2b57b41c0fde4f93be44806459a4935b',0,0);
INSERT INTO "metrics" VALUES('found.r',6.18472609365581238449e-01,1798009022244,'2b57b41c0fde4f93be44806459a4935b',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798009022244,'2b57b41c0fde4f93be44806459a4935b',0,0);
INSERT INTO "metrics" VALUES('evaluations',10.0,1798009022244,'2b57b41c0fde4f93be44806459a4935b',0,0);
INSERT INTO "metrics" VALUES('bound',0.616766191752,1798009022244,'2b57b41c0fde4f93be44806459a4935b',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.16497796733464387131e-01,1798009020691,'2b57b41c0fde4f93be44806459a4935b',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.14978555290444206526e-01,1798009020691,'2b57b41c0fde4f93be44806459a4935b',7,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.14978555290444206526e-01,1798009020691,'2b57b41c0fde4f93be44806459a4935b',10,0);
INSERT INTO "metrics" VALUES('bound',0.618553828212,1798009022383,'ee60368ef312419c9543d4b4ed894566',0,0);
INSERT INTO "metrics" VALUES('guide',6.14978555290444206526e-01,1798009022383,'ee60368ef312419c9543d4b4ed894566',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798009031913,'2b57b41c0fde4f93be44806459a4935b',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798009032088,'2b57b41c0fde4f93be44806459a4935b',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13235679546457190802e-01,1798009048200,'c64a2c86ba4c4aa0afa6d9a481a2474b',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798009056665,'c64a2c86ba4c4aa0afa6d9a481a2474b',0,0);
INSERT INTO "metrics" VALUES('evaluations',10.0,1798009056665,'c64a2c86ba4c4aa0afa6d9a481a2474b',0,0);
INSERT INTO "metrics" VALUES('bound',0.613220541641,1798009056665,'c64a2c86ba4c4aa0afa6d9a481a2474b',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.30612079297460104143e-01,1798009048200,'c64a2c86ba4c4aa0afa6d9a481a2474b',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13235679546457190802e-01,1798009048200,'c64a2c86ba4c4aa0afa6d9a481a2474b',10,0);
INSERT INTO "metrics" VALUES('bound',0.617723743785,1798009056839,'e19c1a4b9d7b4d888e662eaa7029f446',0,0);
INSERT INTO "metrics" VALUES('guide',6.13235679546457190802e-01,1798009056839,'e19c1a4b9d7b4d888e662eaa7029f446',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13235679546457190802e-01,1798009064131,'c64a2c86ba4c4aa0afa6d9a481a2474b',1,0);
INSERT INTO "metrics" VALUES('best_so_far',5.02790443773323270093e-01,1798009100659,'cefcdaa570f846058e1df02b4bd85974',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798009104891,'cefcdaa570f846058e1df02b4bd85974',0,0);
INSERT INTO "metrics" VALUES('evaluations',1.0,1798009104891,'cefcdaa570f846058e1df02b4bd85974',0,0);
INSERT INTO "metrics" VALUES('ratio',5.00000000000000111022e-01,1798009104891,'cefcdaa570f846058e1df02b4bd85974',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',5.02790443773323270093e-01,1798009100659,'cefcdaa570f846058e1df02b4bd85974',1,0);
INSERT INTO "metrics" VALUES('ratio',5.02790443773323270093e-01,1798009105076,'2adadbfc16b94829ba89720a514ed5db',0,0);
INSERT INTO "metrics" VALUES('guide',5.02790443773323270093e-01,1798009105076,'2adadbfc16b94829ba89720a514ed5db',0,0);
INSERT INTO "metrics" VALUES('best_so_far',5.02790443773323270093e-01,1798009115308,'cefcdaa570f846058e1df02b4bd85974',1,0);
INSERT INTO "metrics" VALUES('best_so_far',5.02790443773323270093e-01,1798009115406,'cefcdaa570f846058e1df02b4bd85974',2,0);
INSERT INTO "metrics" VALUES('rows',13.0,1798009202357,'2c80c4eb526f414e832b2dd87ef9b64f',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1798009202357,'2c80c4eb526f414e832b2dd87ef9b64f',0,0);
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
INSERT INTO "params" VALUES('algorithm','history','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "params" VALUES('pricing','pricing.json','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "params" VALUES('source','optimize','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "params" VALUES('grid','4','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "params" VALUES('refinement','10','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "params" VALUES('paper','false','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "params" VALUES('status','optimum','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "params" VALUES('algorithm','water-filling','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "params" VALUES('pricing','pricing-with-curve.json','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "params" VALUES('source','optimize','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "params" VALUES('grid','10','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "params" VALUES('refinement','10','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "params" VALUES('paper','false','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "params" VALUES('status','optimum','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "params" VALUES('algorithm','eager','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "params" VALUES('pricing','power:2','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "params" VALUES('source','show','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "params" VALUES('grid','4','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "params" VALUES('refinement','50','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "params" VALUES('algorithm','history','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('pricing','pricing.json','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('source','ladder','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('seed','0','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('sampler','tpe','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('evaluations_per_trial','20','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('first_trials','1','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('first_workers','1','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('set.k','8','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('set.m','6','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('search_set.k','8','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('search_set.m','6','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "params" VALUES('k','8','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('m','6','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('late','0.33285015801508433','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('h.0','0.2400770544585013','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('h.1','0.7313617164907419','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('h.2','0.0','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('h.3','0.40144725817528376','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('h.4','1.0','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('h.5','1.0','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('a.0','0.11876595152344076','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('a.1','0.22176189410762914','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('a.2','0.3207467426945595','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('a.3','0.38707987588250237','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('a.4','0.6921697044600713','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('a.5','0.18186149098257615','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('b.0','0.3211424478572266','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('b.1','0.5552360066352933','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('b.2','0.24608936596085068','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('b.3','0.8012033625921499','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('b.4','1.0','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('b.5','0.9416649808494908','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "params" VALUES('algorithm','ranking','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('source','chain','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('seed','0','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('sampler','tpe','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('evaluations_per_trial','500','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('first_workers','1','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('set.k','4','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('set.m','3','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('search_set.k','4','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('search_set.m','3','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "params" VALUES('k','4','96bede8e663943f099d14449b649c0ca');
INSERT INTO "params" VALUES('m','3','96bede8e663943f099d14449b649c0ca');
INSERT INTO "params" VALUES('algorithm','mine.py:Greedy','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('source','graphs','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('seed','0','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('sampler','tpe','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('evaluations_per_trial','50','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('first_trials','1','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('first_workers','1','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('set.n','6','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('set.seed','0','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('search_set.n','6','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('search_set.seed','0','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "params" VALUES('n','6','1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "params" VALUES('seed','220575114','1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "params" VALUES('kind','general','1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "params" VALUES('density','0.5631233652979636','1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "params" VALUES('algorithm','any','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "params" VALUES('source','forked-stages','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "params" VALUES('set.batches','4','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "params" VALUES('algorithm','any','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "params" VALUES('source','h-curve','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "params" VALUES('set.k','3','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "params" VALUES('set.m','2','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "params" VALUES('algorithm','any','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "params" VALUES('source','shell-game','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "params" VALUES('set.batches','4','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "params" VALUES('algorithm','eager','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "params" VALUES('pricing','linear','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "params" VALUES('source','bound.json, adaptive','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "params" VALUES('seed','0','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "params" VALUES('set.unit','100','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "params" VALUES('set.copies','1','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "params" VALUES('set.stages','1','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "params" VALUES('algorithm','eager','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "params" VALUES('pricing','linear','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "params" VALUES('source','instance.json','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "params" VALUES('seed','0','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "params" VALUES('algorithm','ranking','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "params" VALUES('source','instance.json','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "params" VALUES('seed','0','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "params" VALUES('algorithm','mine.py:Greedy','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "params" VALUES('source','graphs, shrunk','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "params" VALUES('seed','1','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "params" VALUES('algorithm','any','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "params" VALUES('source','bound.json','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "params" VALUES('algorithm','eager','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "params" VALUES('pricing','linear','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "params" VALUES('source','compare','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "params" VALUES('grid','1','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "params" VALUES('refinement','4096','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "params" VALUES('algorithm','eager','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('pricing','linear','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('source','ladder','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('seed','0','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('sampler','tpe','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('evaluations_per_trial','5','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('first_trials','1','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('first_workers','1','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('set.k','8','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('set.m','6','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('search_set.k','8','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('search_set.m','6','af78733723be43de8667e780ebf4cad5');
INSERT INTO "params" VALUES('k','8','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('m','6','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('late','0.33285015801508433','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('h.0','0.2400770544585013','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('h.1','0.7313617164907419','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('h.2','0.0','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('h.3','0.40144725817528376','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('h.4','1.0','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('h.5','1.0','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('a.0','0.11876595152344076','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('a.1','0.22176189410762914','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('a.2','0.3207467426945595','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('a.3','0.38707987588250237','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('a.4','0.6921697044600713','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('a.5','0.18186149098257615','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('b.0','0.3211424478572266','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('b.1','0.5552360066352933','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('b.2','0.24608936596085068','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('b.3','0.8012033625921499','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('b.4','1.0','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('b.5','0.9416649808494908','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "params" VALUES('algorithm','eager','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "params" VALUES('source','compare','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "params" VALUES('source','campaign','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "params" VALUES('algorithm','eager','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('pricing','linear','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('source','triangle-stages','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('seed','0','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('sampler','tpe','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('evaluations_per_trial','10','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('first_trials','2','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('set.n','600','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('set.stages','1000','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('search_set.n','500','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('search_set.stages','9','821261444d5e49dd8385e23315a9beca');
INSERT INTO "params" VALUES('n','500','55e13c61587e4cac8b90630e925095de');
INSERT INTO "params" VALUES('stages','9','55e13c61587e4cac8b90630e925095de');
INSERT INTO "params" VALUES('order','CBD','55e13c61587e4cac8b90630e925095de');
INSERT INTO "params" VALUES('alpha','0.4821435957026481','55e13c61587e4cac8b90630e925095de');
INSERT INTO "params" VALUES('n','500','b608e2792b3447acb4c34705191cac62');
INSERT INTO "params" VALUES('stages','9','b608e2792b3447acb4c34705191cac62');
INSERT INTO "params" VALUES('order','DCB','b608e2792b3447acb4c34705191cac62');
INSERT INTO "params" VALUES('alpha','0.5605429228267459','b608e2792b3447acb4c34705191cac62');
INSERT INTO "params" VALUES('source','campaign','22928d25721245baab51986d033c9e62');
INSERT INTO "params" VALUES('algorithm','any','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "params" VALUES('source','triangle-stages','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "params" VALUES('seed','0','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "params" VALUES('sampler','tpe','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "params" VALUES('evaluations_per_trial','10','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "params" VALUES('first_trials','2','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "params" VALUES('set.batches','5000','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "params" VALUES('search_set.batches','16','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "params" VALUES('batches','16','6a927abd64ea412bb82e28e9b4b0a8ff');
INSERT INTO "params" VALUES('alpha','0.44122254712433034','6a927abd64ea412bb82e28e9b4b0a8ff');
INSERT INTO "params" VALUES('batches','16','a0ec34bedbe04866aa3a95e2260a43b4');
INSERT INTO "params" VALUES('alpha','0.35862252725450433','a0ec34bedbe04866aa3a95e2260a43b4');
INSERT INTO "params" VALUES('algorithm','eager','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('pricing','optimized','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('source','ladder','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('seed','3','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('sampler','tpe','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('evaluations_per_trial','300','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('first_trials','1','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('first_workers','1','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('set.k','16','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('set.m','8','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('search_set.k','16','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('search_set.m','8','e8193a8ffbc345288b04e06761698348');
INSERT INTO "params" VALUES('k','16','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('m','8','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('late','0.2726372033507812','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('h.0','0.519754516504181','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('h.1','0.9813056305016363','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('h.2','0.9989004995926216','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('h.3','1.0','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('h.4','1.0','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('h.5','0.867667710200072','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('a.0','0.28232639568865003','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('a.1','0.44140793178991866','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('a.2','0.8201826442142086','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('a.3','0.5951653066306145','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('a.4','0.8380614141238165','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('a.5','0.8321847994120712','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('b.0','0.22113314377466736','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('b.1','0.2369695122575456','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('b.2','0.39052417402784906','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('b.3','0.8495690189627696','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('b.4','0.0','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('b.5','0.8751937526019153','343e830f7eb24046b413e8a62327e473');
INSERT INTO "params" VALUES('algorithm','any','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "params" VALUES('source','shell-game','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "params" VALUES('seed','0','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "params" VALUES('sampler','qmc','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "params" VALUES('evaluations_per_trial','10','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "params" VALUES('first_trials','1','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "params" VALUES('first_workers','1','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "params" VALUES('set.batches','32','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "params" VALUES('search_set.batches','16','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "params" VALUES('batches','16','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "params" VALUES('pools','2','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "params" VALUES('hit','1','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "params" VALUES('d','0.3369133426964211','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "params" VALUES('c','0.32318667227774805','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "params" VALUES('r','0.6184726093655812','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "params" VALUES('algorithm','any','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "params" VALUES('source','bound.json','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "params" VALUES('seed','0','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "params" VALUES('sampler','tpe','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "params" VALUES('evaluations_per_trial','10','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "params" VALUES('first_trials','1','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "params" VALUES('first_workers','1','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "params" VALUES('set.batches','5000','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "params" VALUES('search_set.batches','16','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "params" VALUES('batches','16','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.0','75185633/50000000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.1','268121/400000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.2','43097229/100000000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.3','40243787/100000000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.4','1632069/2500000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.5','137230879151/125000000000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.6','3553/5000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.7','59295949/100000000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.8','5835401/25000000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.9','486921/1250000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.10','5261433/25000000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.11','1447/5000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.12','222836/390625','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.13','23110689/100000000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.14','158549/400000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('numbers.15','5148269/25000000','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "params" VALUES('algorithm','mine.py:Halves','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "params" VALUES('source','all','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "params" VALUES('seed','0','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "params" VALUES('sampler','tpe','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "params" VALUES('evaluations_per_trial','100','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "params" VALUES('paces','{"adaptive": {"search_scale": {"unit": 15, "stages": 20}, "final_scale": {"unit": 15, "stages": 25}, "evaluations": 100}, "h-curve": {"search_scale": {"k": 4, "m": 7}, "final_scale": {"k": 22, "m": 44}, "evaluations": 100}, "ladder": {"search_scale": {"k": 4, "m": 7}, "final_scale": {"k": 23, "m": 46}, "evaluations": 100}, "wide-ladder": {"search_scale": {"k": 4, "m": 7}, "final_scale": {"k": 24, "m": 48}, "evaluations": 100}, "triangle-stages": {"search_scale": {"n": 4, "stages": 7}, "final_scale": {"n": 25, "stages": 50}, "evaluations": 100}, "chain": {"search_scale": {"k": 4, "m": 7}, "final_scale": {"k": 28, "m": 56}, "evaluations": 100}, "layers": {"search_scale": {"last": 8}, "final_scale": {"last": 103}, "evaluations": 100}, "graphs": {"search_scale": {"n": 12, "seed": 0}, "final_scale": {"n": 12, "seed": 0}, "evaluations": 100}}','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "params" VALUES('first_trials','1','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "params" VALUES('first_time','8.0','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "params" VALUES('first_workers','1','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "params" VALUES('unit','15','2adadbfc16b94829ba89720a514ed5db');
INSERT INTO "params" VALUES('stages','20','2adadbfc16b94829ba89720a514ed5db');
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
INSERT INTO "runs" VALUES('24f582ddd5e2427bb361b4344d915b91','optimize: history with pricing.json','UNKNOWN','','','unknown','FINISHED',1798008706866,1798008707223,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/24f582ddd5e2427bb361b4344d915b91/artifacts',1,NULL);
INSERT INTO "runs" VALUES('28e51db4ba284a35ab12145ff7b04e09','optimize: water-filling with pricing-with-curve.json','UNKNOWN','','','unknown','FINISHED',1798008720110,1798008720564,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/28e51db4ba284a35ab12145ff7b04e09/artifacts',1,NULL);
INSERT INTO "runs" VALUES('810c2253342f4f738c0f171a7b414d8c','show: eager with power:2','UNKNOWN','','','unknown','FINISHED',1798008735547,1798008735882,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/810c2253342f4f738c0f171a7b414d8c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('dce2f620de9242c5aa7bafc25bcb4759','history-pricing-on-ladder-dec23-3483','UNKNOWN','','','unknown','FINISHED',1798008751386,1798008792453,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/dce2f620de9242c5aa7bafc25bcb4759/artifacts',2,NULL);
INSERT INTO "runs" VALUES('4b0bf25dddda48748b041f8cc93b9040','trial 0','UNKNOWN','','','unknown','FINISHED',1798008792587,1798008792710,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/4b0bf25dddda48748b041f8cc93b9040/artifacts',2,NULL);
INSERT INTO "runs" VALUES('1ff2ed8d85c4429498c05b82003b4c0d','ranking-on-chain-dec23-2593','UNKNOWN','','','unknown','FINISHED',1798008805577,1798008810226,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/1ff2ed8d85c4429498c05b82003b4c0d/artifacts',2,NULL);
INSERT INTO "runs" VALUES('96bede8e663943f099d14449b649c0ca','trial 0','UNKNOWN','','','unknown','FINISHED',1798008810366,1798008810493,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/96bede8e663943f099d14449b649c0ca/artifacts',2,NULL);
INSERT INTO "runs" VALUES('a5cfdcf719cf486a94d8c8c0125294fa','Greedy-on-graphs-dec23-4330','UNKNOWN','','','unknown','FINISHED',1798008824162,1798008827829,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/a5cfdcf719cf486a94d8c8c0125294fa/artifacts',2,NULL);
INSERT INTO "runs" VALUES('1b1cf1fbe04e4c8c8b0dfec6a2f20e99','trial 0','UNKNOWN','','','unknown','FINISHED',1798008828024,1798008828169,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/1b1cf1fbe04e4c8c8b0dfec6a2f20e99/artifacts',2,NULL);
INSERT INTO "runs" VALUES('4b7e366eca4e4e5bab08a6db64ff52ee','bound: forked-stages','UNKNOWN','','','unknown','FINISHED',1798008837674,1798008837941,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/4b7e366eca4e4e5bab08a6db64ff52ee/artifacts',3,NULL);
INSERT INTO "runs" VALUES('7cc4cd6a4ec54eb9bdf9e7ae4a576904','bound: h-curve','UNKNOWN','','','unknown','FINISHED',1798008846730,1798008846929,'','active','file:///the-frozen-folder/mlruns/artifacts/blind-bound/7cc4cd6a4ec54eb9bdf9e7ae4a576904/artifacts',4,NULL);
INSERT INTO "runs" VALUES('1ca714c15fdb416782d0e9d133bd6ad7','bound: shell-game','UNKNOWN','','','unknown','FINISHED',1798008851897,1798008852166,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/1ca714c15fdb416782d0e9d133bd6ad7/artifacts',3,NULL);
INSERT INTO "runs" VALUES('d089b62fc07f4292b114f1fedccd6cd5','run: eager with linear on bound.json, adaptive','UNKNOWN','','','unknown','FINISHED',1798008858842,1798008859057,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/d089b62fc07f4292b114f1fedccd6cd5/artifacts',2,NULL);
INSERT INTO "runs" VALUES('7df0695d449b408182fe3e7677bfb38f','run: eager with linear on instance.json','UNKNOWN','','','unknown','FINISHED',1798008865484,1798008865701,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/7df0695d449b408182fe3e7677bfb38f/artifacts',2,NULL);
INSERT INTO "runs" VALUES('24fca6f93a6b4c14b126fdd1e74d5cd9','run: ranking on instance.json','UNKNOWN','','','unknown','FINISHED',1798008865806,1798008865973,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/24fca6f93a6b4c14b126fdd1e74d5cd9/artifacts',2,NULL);
INSERT INTO "runs" VALUES('abcc87037a6045428dce8583d5b42a4e','shrink: mine.py:Greedy on graphs, shrunk','UNKNOWN','','','unknown','FINISHED',1798008872298,1798008872529,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/abcc87037a6045428dce8583d5b42a4e/artifacts',2,NULL);
INSERT INTO "runs" VALUES('350482d350d84e449a4f0fd6c462f009','verify: bound.json','UNKNOWN','','','unknown','FINISHED',1798008877024,1798008877217,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/350482d350d84e449a4f0fd6c462f009/artifacts',3,NULL);
INSERT INTO "runs" VALUES('19d39cd4ba254f04acf9077cbb26cdc1','compare: eager with linear','UNKNOWN','','','unknown','FINISHED',1798008898607,1798008898902,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/19d39cd4ba254f04acf9077cbb26cdc1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('af78733723be43de8667e780ebf4cad5','eager-linear-on-ladder-dec23-7263','UNKNOWN','','','unknown','FINISHED',1798008900093,1798008907593,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/af78733723be43de8667e780ebf4cad5/artifacts',2,NULL);
INSERT INTO "runs" VALUES('753fa6124f35450f86a9e1566bd6e763','trial 0','UNKNOWN','','','unknown','FINISHED',1798008907719,1798008907828,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/753fa6124f35450f86a9e1566bd6e763/artifacts',2,NULL);
INSERT INTO "runs" VALUES('704efafd50ee4a4399d36302e265e4b3','compare: eager with linear','UNKNOWN','','','unknown','FINISHED',1798008908429,1798008908601,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/704efafd50ee4a4399d36302e265e4b3/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f14115f49aa44622a51c589a137e8a4c','plan','UNKNOWN','','','unknown','FINISHED',1798008914715,1798008951037,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/f14115f49aa44622a51c589a137e8a4c/artifacts',2,NULL);
INSERT INTO "runs" VALUES('821261444d5e49dd8385e23315a9beca','plan-eager-linear-on-triangle-stages-seed0','UNKNOWN','','','unknown','FINISHED',1798008914911,1798008942662,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/821261444d5e49dd8385e23315a9beca/artifacts',2,NULL);
INSERT INTO "runs" VALUES('55e13c61587e4cac8b90630e925095de','trial 1','UNKNOWN','','','unknown','FINISHED',1798008943038,1798008943192,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/55e13c61587e4cac8b90630e925095de/artifacts',2,NULL);
INSERT INTO "runs" VALUES('b608e2792b3447acb4c34705191cac62','trial 0','UNKNOWN','','','unknown','FINISHED',1798008943229,1798008943362,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/b608e2792b3447acb4c34705191cac62/artifacts',2,NULL);
INSERT INTO "runs" VALUES('22928d25721245baab51986d033c9e62','plan','UNKNOWN','','','unknown','FINISHED',1798008944372,1798008951129,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/22928d25721245baab51986d033c9e62/artifacts',3,NULL);
INSERT INTO "runs" VALUES('1d1c855128ff497288ed592fc7b46e25','plan-any-on-triangle-stages-seed0','UNKNOWN','','','unknown','FINISHED',1798008944529,1798008950494,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/1d1c855128ff497288ed592fc7b46e25/artifacts',3,NULL);
INSERT INTO "runs" VALUES('6a927abd64ea412bb82e28e9b4b0a8ff','trial 0','UNKNOWN','','','unknown','FINISHED',1798008950604,1798008950709,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/6a927abd64ea412bb82e28e9b4b0a8ff/artifacts',3,NULL);
INSERT INTO "runs" VALUES('a0ec34bedbe04866aa3a95e2260a43b4','trial 1','UNKNOWN','','','unknown','FINISHED',1798008950748,1798008950861,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/a0ec34bedbe04866aa3a95e2260a43b4/artifacts',3,NULL);
INSERT INTO "runs" VALUES('e8193a8ffbc345288b04e06761698348','attack','UNKNOWN','','','unknown','KILLED',1798008987488,1798008999975,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/e8193a8ffbc345288b04e06761698348/artifacts',2,NULL);
INSERT INTO "runs" VALUES('343e830f7eb24046b413e8a62327e473','trial 0','UNKNOWN','','','unknown','FINISHED',1798008990324,1798008990458,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/343e830f7eb24046b413e8a62327e473/artifacts',2,NULL);
INSERT INTO "runs" VALUES('2b57b41c0fde4f93be44806459a4935b','bound','UNKNOWN','','','unknown','KILLED',1798009020547,1798009032344,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/2b57b41c0fde4f93be44806459a4935b/artifacts',3,NULL);
INSERT INTO "runs" VALUES('ee60368ef312419c9543d4b4ed894566','trial 0','UNKNOWN','','','unknown','FINISHED',1798009022394,1798009022498,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/ee60368ef312419c9543d4b4ed894566/artifacts',3,NULL);
INSERT INTO "runs" VALUES('c64a2c86ba4c4aa0afa6d9a481a2474b','file','UNKNOWN','','','unknown','KILLED',1798009048076,1798009064957,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/c64a2c86ba4c4aa0afa6d9a481a2474b/artifacts',3,NULL);
INSERT INTO "runs" VALUES('e19c1a4b9d7b4d888e662eaa7029f446','trial 0','UNKNOWN','','','unknown','FINISHED',1798009056857,1798009056965,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/e19c1a4b9d7b4d888e662eaa7029f446/artifacts',3,NULL);
INSERT INTO "runs" VALUES('cefcdaa570f846058e1df02b4bd85974','own-algorithm','UNKNOWN','','','unknown','KILLED',1798009100470,1798009115636,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/cefcdaa570f846058e1df02b4bd85974/artifacts',2,NULL);
INSERT INTO "runs" VALUES('2adadbfc16b94829ba89720a514ed5db','trial 0','UNKNOWN','','','unknown','FINISHED',1798009105095,1798009105193,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/2adadbfc16b94829ba89720a514ed5db/artifacts',2,NULL);
INSERT INTO "runs" VALUES('2c80c4eb526f414e832b2dd87ef9b64f','reproduce','UNKNOWN','','','unknown','FINISHED',1798009202211,1798009202406,'','active','file:///the-frozen-folder/mlruns/artifacts/reproduction/2c80c4eb526f414e832b2dd87ef9b64f/artifacts',5,NULL);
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
INSERT INTO "tags" VALUES('claim','guarantee','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('algorithm','history','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('pricing','pricing.json','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('variant','1d8c36ecc17b','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('source','optimize','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.python','3.11.7','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.numba','0.68.1','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.ray','2.61.0','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('mlflow.runName','optimize: history with pricing.json','24f582ddd5e2427bb361b4344d915b91');
INSERT INTO "tags" VALUES('claim','guarantee','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('algorithm','water-filling','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('pricing','pricing-with-curve.json','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('source','optimize','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.python','3.11.7','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.numba','0.68.1','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.ray','2.61.0','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('mlflow.runName','optimize: water-filling with pricing-with-curve.json','28e51db4ba284a35ab12145ff7b04e09');
INSERT INTO "tags" VALUES('claim','guarantee','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('algorithm','eager','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('pricing','power:2','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('variant','949e62cbbd87','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('source','show','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.python','3.11.7','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.numba','0.68.1','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.ray','2.61.0','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('mlflow.runName','show: eager with power:2','810c2253342f4f738c0f171a7b414d8c');
INSERT INTO "tags" VALUES('claim','attack','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('algorithm','history','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('pricing','pricing.json','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('variant','1d8c36ecc17b','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('source','ladder','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('key','f30d44cde9f1aa2214ecd76a6085a6c3','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.python','3.11.7','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.numba','0.68.1','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.ray','2.61.0','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('mlflow.runName','history-pricing-on-ladder-dec23-3483','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('found.late','0.33285015801508433','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.2400770544585013], [0.2, 0.7313617164907419], [0.4, 0.0], [0.6, 0.40144725817528376], [0.8, 1.0], [1.0, 1.0]]','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.11876595152344076], [0.2, 0.22176189410762914], [0.4, 0.3207467426945595], [0.6, 0.38707987588250237], [0.8, 0.6921697044600713], [1.0, 0.18186149098257615]]','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.3211424478572266], [0.2, 0.5552360066352933], [0.4, 0.24608936596085068], [0.6, 0.8012033625921499], [0.8, 1.0], [1.0, 0.9416649808494908]]','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('mlflow.parentRunId','dce2f620de9242c5aa7bafc25bcb4759','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "tags" VALUES('trial_of','dce2f620de9242c5aa7bafc25bcb4759','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "tags" VALUES('trial','0','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "tags" VALUES('source','ladder','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','4b0bf25dddda48748b041f8cc93b9040');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=dce2f620de9242c5aa7bafc25bcb4759&compareRunsMode=CHART)','dce2f620de9242c5aa7bafc25bcb4759');
INSERT INTO "tags" VALUES('claim','attack','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('algorithm','ranking','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('source','chain','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('key','e6838a63888c962ad25d3de21c29630a','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.python','3.11.7','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.numba','0.68.1','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.ray','2.61.0','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('mlflow.runName','ranking-on-chain-dec23-2593','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','1ff2ed8d85c4429498c05b82003b4c0d','96bede8e663943f099d14449b649c0ca');
INSERT INTO "tags" VALUES('trial_of','1ff2ed8d85c4429498c05b82003b4c0d','96bede8e663943f099d14449b649c0ca');
INSERT INTO "tags" VALUES('trial','0','96bede8e663943f099d14449b649c0ca');
INSERT INTO "tags" VALUES('source','chain','96bede8e663943f099d14449b649c0ca');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','96bede8e663943f099d14449b649c0ca');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=1ff2ed8d85c4429498c05b82003b4c0d&compareRunsMode=CHART)','1ff2ed8d85c4429498c05b82003b4c0d');
INSERT INTO "tags" VALUES('claim','attack','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('algorithm','mine.py:Greedy','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('variant','3fab1fdb57cd','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('source','graphs','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('key','4eb06120ab33653eeb4cd7d0335b3d1a','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.python','3.11.7','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.numba','0.68.1','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.ray','2.61.0','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('mlflow.runName','Greedy-on-graphs-dec23-4330','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('found.kind','general','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('found.density','0.5631233652979636','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a5cfdcf719cf486a94d8c8c0125294fa','1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "tags" VALUES('trial_of','a5cfdcf719cf486a94d8c8c0125294fa','1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "tags" VALUES('trial','0','1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "tags" VALUES('source','graphs','1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','1b1cf1fbe04e4c8c8b0dfec6a2f20e99');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=a5cfdcf719cf486a94d8c8c0125294fa&compareRunsMode=CHART)','a5cfdcf719cf486a94d8c8c0125294fa');
INSERT INTO "tags" VALUES('claim','bound','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('algorithm','any','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('source','forked-stages','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.python','3.11.7','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.numba','0.68.1','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.ray','2.61.0','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('mlflow.runName','bound: forked-stages','4b7e366eca4e4e5bab08a6db64ff52ee');
INSERT INTO "tags" VALUES('claim','blind bound','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('algorithm','any','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('source','h-curve','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.python','3.11.7','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.numba','0.68.1','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.ray','2.61.0','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('mlflow.runName','bound: h-curve','7cc4cd6a4ec54eb9bdf9e7ae4a576904');
INSERT INTO "tags" VALUES('claim','bound','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('algorithm','any','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('source','shell-game','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.python','3.11.7','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.numba','0.68.1','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.ray','2.61.0','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('mlflow.runName','bound: shell-game','1ca714c15fdb416782d0e9d133bd6ad7');
INSERT INTO "tags" VALUES('claim','attack','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('algorithm','eager','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('pricing','linear','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('source','bound.json, adaptive','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.python','3.11.7','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.numba','0.68.1','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.ray','2.61.0','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('mlflow.runName','run: eager with linear on bound.json, adaptive','d089b62fc07f4292b114f1fedccd6cd5');
INSERT INTO "tags" VALUES('claim','attack','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('algorithm','eager','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('pricing','linear','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('source','instance.json','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.python','3.11.7','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.numba','0.68.1','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.ray','2.61.0','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('mlflow.runName','run: eager with linear on instance.json','7df0695d449b408182fe3e7677bfb38f');
INSERT INTO "tags" VALUES('claim','attack','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('algorithm','ranking','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('source','instance.json','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.python','3.11.7','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.numba','0.68.1','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.ray','2.61.0','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('mlflow.runName','run: ranking on instance.json','24fca6f93a6b4c14b126fdd1e74d5cd9');
INSERT INTO "tags" VALUES('claim','attack','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('algorithm','mine.py:Greedy','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('variant','3fab1fdb57cd','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('source','graphs, shrunk','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.python','3.11.7','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.numba','0.68.1','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.ray','2.61.0','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('mlflow.runName','shrink: mine.py:Greedy on graphs, shrunk','abcc87037a6045428dce8583d5b42a4e');
INSERT INTO "tags" VALUES('claim','bound','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('algorithm','any','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('source','bound.json','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.python','3.11.7','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.numba','0.68.1','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.ray','2.61.0','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('mlflow.runName','verify: bound.json','350482d350d84e449a4f0fd6c462f009');
INSERT INTO "tags" VALUES('claim','guarantee','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('algorithm','eager','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('pricing','linear','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('source','compare','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.python','3.11.7','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.numba','0.68.1','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.ray','2.61.0','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear','19d39cd4ba254f04acf9077cbb26cdc1');
INSERT INTO "tags" VALUES('claim','attack','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('algorithm','eager','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('pricing','linear','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('source','ladder','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('key','3a7665a0a952c94eb071f7b0162c9651','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.python','3.11.7','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.numba','0.68.1','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.ray','2.61.0','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('mlflow.runName','eager-linear-on-ladder-dec23-7263','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('found.late','0.33285015801508433','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.2400770544585013], [0.2, 0.7313617164907419], [0.4, 0.0], [0.6, 0.40144725817528376], [0.8, 1.0], [1.0, 1.0]]','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.11876595152344076], [0.2, 0.22176189410762914], [0.4, 0.3207467426945595], [0.6, 0.38707987588250237], [0.8, 0.6921697044600713], [1.0, 0.18186149098257615]]','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.3211424478572266], [0.2, 0.5552360066352933], [0.4, 0.24608936596085068], [0.6, 0.8012033625921499], [0.8, 1.0], [1.0, 0.9416649808494908]]','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('mlflow.parentRunId','af78733723be43de8667e780ebf4cad5','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "tags" VALUES('trial_of','af78733723be43de8667e780ebf4cad5','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "tags" VALUES('trial','0','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "tags" VALUES('source','ladder','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','753fa6124f35450f86a9e1566bd6e763');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=af78733723be43de8667e780ebf4cad5&compareRunsMode=CHART)','af78733723be43de8667e780ebf4cad5');
INSERT INTO "tags" VALUES('claim','guarantee','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('algorithm','eager','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('source','compare','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.python','3.11.7','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.numba','0.68.1','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.ray','2.61.0','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear','704efafd50ee4a4399d36302e265e4b3');
INSERT INTO "tags" VALUES('claim','attack','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('source','campaign','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('key','ec11017321fc4247d9fbb11b2551c30006018f7c6b53e00ee276abc09b36280f','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.python','3.11.7','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.numba','0.68.1','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.ray','2.61.0','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('mlflow.runName','plan','f14115f49aa44622a51c589a137e8a4c');
INSERT INTO "tags" VALUES('claim','attack','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('algorithm','eager','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('pricing','linear','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('source','triangle-stages','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('key','35e6831b6187532fbd029951feabf277','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('mlflow.parentRunId','f14115f49aa44622a51c589a137e8a4c','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.python','3.11.7','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.numba','0.68.1','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.ray','2.61.0','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('mlflow.runName','plan-eager-linear-on-triangle-stages-seed0','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('found.order','CBD','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('found.alpha','0.4821435957026481','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('mlflow.parentRunId','821261444d5e49dd8385e23315a9beca','55e13c61587e4cac8b90630e925095de');
INSERT INTO "tags" VALUES('trial_of','821261444d5e49dd8385e23315a9beca','55e13c61587e4cac8b90630e925095de');
INSERT INTO "tags" VALUES('trial','1','55e13c61587e4cac8b90630e925095de');
INSERT INTO "tags" VALUES('source','triangle-stages','55e13c61587e4cac8b90630e925095de');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','55e13c61587e4cac8b90630e925095de');
INSERT INTO "tags" VALUES('mlflow.parentRunId','821261444d5e49dd8385e23315a9beca','b608e2792b3447acb4c34705191cac62');
INSERT INTO "tags" VALUES('trial_of','821261444d5e49dd8385e23315a9beca','b608e2792b3447acb4c34705191cac62');
INSERT INTO "tags" VALUES('trial','0','b608e2792b3447acb4c34705191cac62');
INSERT INTO "tags" VALUES('source','triangle-stages','b608e2792b3447acb4c34705191cac62');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','b608e2792b3447acb4c34705191cac62');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=821261444d5e49dd8385e23315a9beca&compareRunsMode=CHART)','821261444d5e49dd8385e23315a9beca');
INSERT INTO "tags" VALUES('claim','bound','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('source','campaign','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('key','ec11017321fc4247d9fbb11b2551c30006018f7c6b53e00ee276abc09b36280f','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.python','3.11.7','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.numba','0.68.1','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.ray','2.61.0','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('mlflow.runName','plan','22928d25721245baab51986d033c9e62');
INSERT INTO "tags" VALUES('claim','bound','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('algorithm','any','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('source','triangle-stages','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('key','f75af35bc6e179ca2d5a4a535a6ce304','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('mlflow.parentRunId','22928d25721245baab51986d033c9e62','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.python','3.11.7','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.numba','0.68.1','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.ray','2.61.0','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('mlflow.runName','plan-any-on-triangle-stages-seed0','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('found.alpha','0.44122254712433034','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('mlflow.parentRunId','1d1c855128ff497288ed592fc7b46e25','6a927abd64ea412bb82e28e9b4b0a8ff');
INSERT INTO "tags" VALUES('trial_of','1d1c855128ff497288ed592fc7b46e25','6a927abd64ea412bb82e28e9b4b0a8ff');
INSERT INTO "tags" VALUES('trial','0','6a927abd64ea412bb82e28e9b4b0a8ff');
INSERT INTO "tags" VALUES('source','triangle-stages','6a927abd64ea412bb82e28e9b4b0a8ff');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','6a927abd64ea412bb82e28e9b4b0a8ff');
INSERT INTO "tags" VALUES('mlflow.parentRunId','1d1c855128ff497288ed592fc7b46e25','a0ec34bedbe04866aa3a95e2260a43b4');
INSERT INTO "tags" VALUES('trial_of','1d1c855128ff497288ed592fc7b46e25','a0ec34bedbe04866aa3a95e2260a43b4');
INSERT INTO "tags" VALUES('trial','1','a0ec34bedbe04866aa3a95e2260a43b4');
INSERT INTO "tags" VALUES('source','triangle-stages','a0ec34bedbe04866aa3a95e2260a43b4');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','a0ec34bedbe04866aa3a95e2260a43b4');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=1d1c855128ff497288ed592fc7b46e25&compareRunsMode=CHART)','1d1c855128ff497288ed592fc7b46e25');
INSERT INTO "tags" VALUES('claim','attack','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('algorithm','eager','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('pricing','optimized','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('variant','ce50116aff60','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('source','ladder','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('key','1f46e1bc839e9f852f789897956bf27c','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.python','3.11.7','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.numba','0.68.1','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.ray','2.61.0','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('mlflow.runName','attack','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('found.late','0.2726372033507812','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.519754516504181], [0.2, 0.9813056305016363], [0.4, 0.9989004995926216], [0.6, 1.0], [0.8, 1.0], [1.0, 0.867667710200072]]','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.28232639568865003], [0.2, 0.44140793178991866], [0.4, 0.8201826442142086], [0.6, 0.5951653066306145], [0.8, 0.8380614141238165], [1.0, 0.8321847994120712]]','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.22113314377466736], [0.2, 0.2369695122575456], [0.4, 0.39052417402784906], [0.6, 0.8495690189627696], [0.8, 0.0], [1.0, 0.8751937526019153]]','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('mlflow.parentRunId','e8193a8ffbc345288b04e06761698348','343e830f7eb24046b413e8a62327e473');
INSERT INTO "tags" VALUES('trial_of','e8193a8ffbc345288b04e06761698348','343e830f7eb24046b413e8a62327e473');
INSERT INTO "tags" VALUES('trial','0','343e830f7eb24046b413e8a62327e473');
INSERT INTO "tags" VALUES('source','ladder','343e830f7eb24046b413e8a62327e473');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','343e830f7eb24046b413e8a62327e473');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=e8193a8ffbc345288b04e06761698348&compareRunsMode=CHART)','e8193a8ffbc345288b04e06761698348');
INSERT INTO "tags" VALUES('claim','bound','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('algorithm','any','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('source','shell-game','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('key','964c4bbc56ded608a7b6fb1be04a4a8f','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.python','3.11.7','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.numba','0.68.1','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.ray','2.61.0','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('mlflow.runName','bound','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('found.pools','2','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('found.hit','1','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('found.d','0.3369133426964211','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('found.c','0.32318667227774805','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('found.r','0.6184726093655812','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2b57b41c0fde4f93be44806459a4935b','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "tags" VALUES('trial_of','2b57b41c0fde4f93be44806459a4935b','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "tags" VALUES('trial','0','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "tags" VALUES('source','shell-game','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','ee60368ef312419c9543d4b4ed894566');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=2b57b41c0fde4f93be44806459a4935b&compareRunsMode=CHART)','2b57b41c0fde4f93be44806459a4935b');
INSERT INTO "tags" VALUES('claim','bound','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('algorithm','any','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('source','bound.json','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('key','5e366a5e891d6efdb6087c6ff9e3d746','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.python','3.11.7','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.ray','2.61.0','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('mlflow.runName','file','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c64a2c86ba4c4aa0afa6d9a481a2474b','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "tags" VALUES('trial_of','c64a2c86ba4c4aa0afa6d9a481a2474b','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "tags" VALUES('trial','0','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "tags" VALUES('source','bound.json','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','e19c1a4b9d7b4d888e662eaa7029f446');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=c64a2c86ba4c4aa0afa6d9a481a2474b&compareRunsMode=CHART)','c64a2c86ba4c4aa0afa6d9a481a2474b');
INSERT INTO "tags" VALUES('claim','attack','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('algorithm','mine.py:Halves','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('variant','3fab1fdb57cd','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('source','all','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('key','071104e7a04e520fe4b28bea3e16ea75','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.python','3.11.7','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.numba','0.68.1','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.ray','2.61.0','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('mlflow.runName','own-algorithm','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('mlflow.parentRunId','cefcdaa570f846058e1df02b4bd85974','2adadbfc16b94829ba89720a514ed5db');
INSERT INTO "tags" VALUES('trial_of','cefcdaa570f846058e1df02b4bd85974','2adadbfc16b94829ba89720a514ed5db');
INSERT INTO "tags" VALUES('trial','0','2adadbfc16b94829ba89720a514ed5db');
INSERT INTO "tags" VALUES('source','adaptive','2adadbfc16b94829ba89720a514ed5db');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','2adadbfc16b94829ba89720a514ed5db');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=cefcdaa570f846058e1df02b4bd85974&compareRunsMode=CHART)','cefcdaa570f846058e1df02b4bd85974');
INSERT INTO "tags" VALUES('claim','reproduction','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.python','3.11.7','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.matching-adversary','0.2.0','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.numba','0.68.1','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.ray','2.61.0','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','2c80c4eb526f414e832b2dd87ef9b64f');
INSERT INTO "tags" VALUES('mlflow.runName','reproduce','2c80c4eb526f414e832b2dd87ef9b64f');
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
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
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
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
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
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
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
