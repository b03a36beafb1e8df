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
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.05114a2818704efc85c95b6227f062b9','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''05114a2818704efc85c95b6227f062b9''", "runsExpanded": {"05114a2818704efc85c95b6227f062b9": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "late", "type": "SCATTER", "xaxis": {"key": "late", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.0", "type": "SCATTER", "xaxis": {"key": "h.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.1", "type": "SCATTER", "xaxis": {"key": "h.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.2", "type": "SCATTER", "xaxis": {"key": "h.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.3", "type": "SCATTER", "xaxis": {"key": "h.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.4", "type": "SCATTER", "xaxis": {"key": "h.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.3f33801c26f14906b8190e4e513a598d','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''3f33801c26f14906b8190e4e513a598d''", "runsExpanded": {"3f33801c26f14906b8190e4e513a598d": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.d8a89d0dd8b0422ea4f346f701a3b460','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''d8a89d0dd8b0422ea4f346f701a3b460''", "runsExpanded": {"d8a89d0dd8b0422ea4f346f701a3b460": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "density", "type": "SCATTER", "xaxis": {"key": "density", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('adversary.claim','bound',3);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','No algorithm gets more than this on every instance, by an exact proof. Lower is stronger.',3);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',3);
INSERT INTO "experiment_tags" VALUES('adversary.claim','blind bound',4);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','The same as a bound, for algorithms that ignore an edge until a deadline.',4);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',4);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.6a12f8c9b0ce4c119fc2e4ca4a9ef6ed','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''6a12f8c9b0ce4c119fc2e4ca4a9ef6ed''", "runsExpanded": {"6a12f8c9b0ce4c119fc2e4ca4a9ef6ed": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "curve.0", "type": "SCATTER", "xaxis": {"key": "curve.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.1", "type": "SCATTER", "xaxis": {"key": "curve.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.2", "type": "SCATTER", "xaxis": {"key": "curve.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.3", "type": "SCATTER", "xaxis": {"key": "curve.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.4", "type": "SCATTER", "xaxis": {"key": "curve.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "curve.5", "type": "SCATTER", "xaxis": {"key": "curve.5", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.1735440addfa407c8e7f1e24ac2a65aa','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''1735440addfa407c8e7f1e24ac2a65aa''", "runsExpanded": {"1735440addfa407c8e7f1e24ac2a65aa": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.95f1517b46fe42c6b525992d0256ff3f','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''95f1517b46fe42c6b525992d0256ff3f''", "runsExpanded": {"95f1517b46fe42c6b525992d0256ff3f": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.9ceb03d5b78a4fe3bd36c6822fc61565','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''9ceb03d5b78a4fe3bd36c6822fc61565''", "runsExpanded": {"9ceb03d5b78a4fe3bd36c6822fc61565": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.b7d9b857a8374e01a52fb8ce264ba9e6','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''b7d9b857a8374e01a52fb8ce264ba9e6''", "runsExpanded": {"b7d9b857a8374e01a52fb8ce264ba9e6": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.4e5776a4a4ff4a65ad919c5aa15843b4','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''4e5776a4a4ff4a65ad919c5aa15843b4''", "runsExpanded": {"4e5776a4a4ff4a65ad919c5aa15843b4": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "late", "type": "SCATTER", "xaxis": {"key": "late", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.0", "type": "SCATTER", "xaxis": {"key": "h.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.1", "type": "SCATTER", "xaxis": {"key": "h.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.2", "type": "SCATTER", "xaxis": {"key": "h.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.3", "type": "SCATTER", "xaxis": {"key": "h.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.4", "type": "SCATTER", "xaxis": {"key": "h.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.2f12c542c9d04be3b06d4ee536d7c0bc','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''2f12c542c9d04be3b06d4ee536d7c0bc''", "runsExpanded": {"2f12c542c9d04be3b06d4ee536d7c0bc": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "alpha", "type": "SCATTER", "xaxis": {"key": "alpha", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.2e854e957a5c494bb5727029f969400c','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''2e854e957a5c494bb5727029f969400c''", "runsExpanded": {"2e854e957a5c494bb5727029f969400c": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "alpha", "type": "SCATTER", "xaxis": {"key": "alpha", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.71f2a7d60d3742b3881e4b3e0755458f','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''71f2a7d60d3742b3881e4b3e0755458f''", "runsExpanded": {"71f2a7d60d3742b3881e4b3e0755458f": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "late", "type": "SCATTER", "xaxis": {"key": "late", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.0", "type": "SCATTER", "xaxis": {"key": "h.0", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.1", "type": "SCATTER", "xaxis": {"key": "h.1", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.2", "type": "SCATTER", "xaxis": {"key": "h.2", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.3", "type": "SCATTER", "xaxis": {"key": "h.3", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "h.4", "type": "SCATTER", "xaxis": {"key": "h.4", "type": "PARAM"}, "yaxis": {"key": "ratio", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.60eb70d0aafa4bdda7366fa887203737','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''60eb70d0aafa4bdda7366fa887203737''", "runsExpanded": {"60eb70d0aafa4bdda7366fa887203737": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [{"uuid": "d", "type": "SCATTER", "xaxis": {"key": "d", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "c", "type": "SCATTER", "xaxis": {"key": "c", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}, {"uuid": "r", "type": "SCATTER", "xaxis": {"key": "r", "type": "PARAM"}, "yaxis": {"key": "bound", "type": "METRIC"}, "runsCountToCompare": 500, "metricSectionId": "trials"}], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.ecd32a73d7e643ca950aee0c2e58739a','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''ecd32a73d7e643ca950aee0c2e58739a''", "runsExpanded": {"ecd32a73d7e643ca950aee0c2e58739a": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.19d47d4946634b89a2345b2eff77f0e0','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''19d47d4946634b89a2345b2eff77f0e0''", "runsExpanded": {"19d47d4946634b89a2345b2eff77f0e0": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.aceb43baa8d8405a824f684dd3dbc029','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''aceb43baa8d8405a824f684dd3dbc029''", "runsExpanded": {"aceb43baa8d8405a824f684dd3dbc029": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.9e70a4b647634024aad303999f7e71ea','{"orderByKey": "metrics.`bound`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''9e70a4b647634024aad303999f7e71ea''", "runsExpanded": {"9e70a4b647634024aad303999f7e71ea": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',3);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.2f2d9566709c4d34ba0ed5d5c5db97bc','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''2f2d9566709c4d34ba0ed5d5c5db97bc''", "runsExpanded": {"2f2d9566709c4d34ba0ed5d5c5db97bc": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.d92df771195c4784ab944b35bd1fea74','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''d92df771195c4784ab944b35bd1fea74''", "runsExpanded": {"d92df771195c4784ab944b35bd1fea74": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.737febfd06c64ce0939bff7002a636dd','{"orderByKey": "metrics.`ratio`", "orderByAsc": true, "searchFilter": "tags.trial_of = ''737febfd06c64ce0939bff7002a636dd''", "runsExpanded": {"737febfd06c64ce0939bff7002a636dd": true}, "runsHiddenMode": "SHOW_ALL", "compareRunCharts": [], "compareRunSections": [{"uuid": "trials", "name": "Trials", "display": true, "isReordered": false}]}',2);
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
INSERT INTO "experiments" VALUES(0,'Default','file:///the-frozen-folder/mlruns/artifacts/0','active',1798609406999,1798609406999,'default');
INSERT INTO "experiments" VALUES(1,'Guarantees of a pricing','file:///the-frozen-folder/mlruns/artifacts/guarantee','active',1798609408465,1798609408465,'default');
INSERT INTO "experiments" VALUES(2,'Attacks on one algorithm','file:///the-frozen-folder/mlruns/artifacts/attack','active',1798609439731,1798609439731,'default');
INSERT INTO "experiments" VALUES(3,'Bounds on every algorithm','file:///the-frozen-folder/mlruns/artifacts/bound','active',1798609472266,1798609472266,'default');
INSERT INTO "experiments" VALUES(4,'Bounds on blind algorithms','file:///the-frozen-folder/mlruns/artifacts/blind-bound','active',1798609479235,1798609479235,'default');
INSERT INTO "experiments" VALUES(5,'The paper reproduced','file:///the-frozen-folder/mlruns/artifacts/reproduction','active',1798610046668,1798610046668,'default');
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
INSERT INTO "latest_metrics" VALUES('lp_by_round',5.90318722111690119547e-01,1798609408512,11,0,'08ced2a22f524d3484599aa80afae589');
INSERT INTO "latest_metrics" VALUES('best_by_round',5.90318722111689120346e-01,1798609408522,11,0,'08ced2a22f524d3484599aa80afae589');
INSERT INTO "latest_metrics" VALUES('lp_value',5.90318722111690119547e-01,1798609408553,0,0,'08ced2a22f524d3484599aa80afae589');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5903187,1798609408553,0,0,'08ced2a22f524d3484599aa80afae589');
INSERT INTO "latest_metrics" VALUES('lp_by_round',5.85759717314488725925e-01,1798609415108,6,0,'6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "latest_metrics" VALUES('best_by_round',0.585759717314478,1798609415118,6,0,'6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "latest_metrics" VALUES('lp_value',5.85759717314488725925e-01,1798609415149,0,0,'6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5857597,1798609415149,0,0,'6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5062798,1798609433299,0,0,'22b680adda87401cbadd574e06377846');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.19809988037120396242e-01,1798609442370,0,0,'05114a2818704efc85c95b6227f062b9');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.19809988037120396242e-01,1798609442370,20,0,'05114a2818704efc85c95b6227f062b9');
INSERT INTO "latest_metrics" VALUES('ratio',6.39221921849418062144e-01,1798609443989,0,0,'afdc5833bfdd451092e684d4e217669a');
INSERT INTO "latest_metrics" VALUES('guide',6.19809988037120396242e-01,1798609443989,0,0,'afdc5833bfdd451092e684d4e217669a');
INSERT INTO "latest_metrics" VALUES('found.late',3.32850158015084329754e-01,1798609447932,0,0,'05114a2818704efc85c95b6227f062b9');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609447932,0,0,'05114a2818704efc85c95b6227f062b9');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798609447932,0,0,'05114a2818704efc85c95b6227f062b9');
INSERT INTO "latest_metrics" VALUES('at_least',0.5958734,1798609447932,0,0,'05114a2818704efc85c95b6227f062b9');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609447932,0,0,'05114a2818704efc85c95b6227f062b9');
INSERT INTO "latest_metrics" VALUES('ratio',6.39221921849418062144e-01,1798609447932,0,0,'05114a2818704efc85c95b6227f062b9');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.97916666666666629659e-01,1798609455249,0,0,'3f33801c26f14906b8190e4e513a598d');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.97916666666666629659e-01,1798609455249,1,0,'3f33801c26f14906b8190e4e513a598d');
INSERT INTO "latest_metrics" VALUES('ratio',7.08104166666666756668e-01,1798609456728,0,0,'76be471ede0340939693eff70c7e5ff2');
INSERT INTO "latest_metrics" VALUES('guide',6.97916666666666629659e-01,1798609456728,0,0,'76be471ede0340939693eff70c7e5ff2');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609456825,0,0,'3f33801c26f14906b8190e4e513a598d');
INSERT INTO "latest_metrics" VALUES('evaluations',1.0,1798609456825,0,0,'3f33801c26f14906b8190e4e513a598d');
INSERT INTO "latest_metrics" VALUES('margin',0.00188885564893994,1798609456825,0,0,'3f33801c26f14906b8190e4e513a598d');
INSERT INTO "latest_metrics" VALUES('draws',4000.0,1798609456825,0,0,'3f33801c26f14906b8190e4e513a598d');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1798609456825,0,0,'3f33801c26f14906b8190e4e513a598d');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609456825,0,0,'3f33801c26f14906b8190e4e513a598d');
INSERT INTO "latest_metrics" VALUES('ratio',7.06541666666666734464e-01,1798609456825,0,0,'3f33801c26f14906b8190e4e513a598d');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.66666666666666629659e-01,1798609463044,0,0,'d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.66666666666666629659e-01,1798609463044,50,0,'d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1798609465562,0,0,'9710a425e74243fcb0624a7c345cee25');
INSERT INTO "latest_metrics" VALUES('guide',6.66666666666666629659e-01,1798609465562,0,0,'9710a425e74243fcb0624a7c345cee25');
INSERT INTO "latest_metrics" VALUES('found.density',5.63123365297963585085e-01,1798609465667,0,0,'d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609465667,0,0,'d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "latest_metrics" VALUES('evaluations',50.0,1798609465667,0,0,'d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609465667,0,0,'d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1798609465667,0,0,'d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "latest_metrics" VALUES('matched',0.960984848485,1798609472352,0,0,'478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1798609472352,0,0,'478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "latest_metrics" VALUES('bound',0.640656565657,1798609472352,0,0,'478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "latest_metrics" VALUES('matched',4.291666666668,1798609479330,0,0,'11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1798609479330,0,0,'11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "latest_metrics" VALUES('blind_bound',0.715277777778,1798609479330,0,0,'11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "latest_metrics" VALUES('matched',1.339175327326,1798609485422,0,0,'25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "latest_metrics" VALUES('optimum',2.13333333333333330372e+00,1798609485422,0,0,'25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "latest_metrics" VALUES('bound',0.627738434685,1798609485422,0,0,'25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "latest_metrics" VALUES('vertices',450.0,1798609492295,0,0,'01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "latest_metrics" VALUES('edges',24075.0,1798609492295,0,0,'01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "latest_metrics" VALUES('optimum',150.0,1798609492295,0,0,'01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "latest_metrics" VALUES('at_least',0.4999993,1798609492295,0,0,'01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609492295,0,0,'01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "latest_metrics" VALUES('ratio',7.43734940789191556476e-01,1798609492295,0,0,'01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "latest_metrics" VALUES('vertices',12.0,1798609499012,0,0,'5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "latest_metrics" VALUES('edges',19.0,1798609499012,0,0,'5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1798609499012,0,0,'5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "latest_metrics" VALUES('at_least',0.4999993,1798609499012,0,0,'5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609499012,0,0,'5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "latest_metrics" VALUES('ratio',0.734375,1798609499012,0,0,'5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "latest_metrics" VALUES('vertices',12.0,1798609499097,0,0,'ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "latest_metrics" VALUES('edges',19.0,1798609499097,0,0,'ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1798609499097,0,0,'ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "latest_metrics" VALUES('margin',2.92579235181133308005e-03,1798609499097,0,0,'ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "latest_metrics" VALUES('draws',4000.0,1798609499097,0,0,'ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1798609499097,0,0,'ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609499097,0,0,'ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "latest_metrics" VALUES('ratio',6.96916666666666739793e-01,1798609499097,0,0,'ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "latest_metrics" VALUES('vertices',3.0,1798609509118,0,0,'ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "latest_metrics" VALUES('edges',3.0,1798609509118,0,0,'ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1798609509118,0,0,'ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609509118,0,0,'ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1798609509118,0,0,'ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.32208979542236093607e-01,1798609520846,0,0,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.32208979542236093607e-01,1798609520846,600,0,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "latest_metrics" VALUES('ratio',6.57635256124432299174e-01,1798609522451,0,0,'54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "latest_metrics" VALUES('guide',6.32208979542236093607e-01,1798609522451,0,0,'54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609522567,0,0,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "latest_metrics" VALUES('evaluations',600.0,1798609522567,0,0,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "latest_metrics" VALUES('at_least',5.85786437626904854525e-01,1798609522567,0,0,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609522567,0,0,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "latest_metrics" VALUES('ratio',6.57635256124432299174e-01,1798609522567,0,0,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "latest_metrics" VALUES('vertices',902.0,1798609530105,0,0,'49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "latest_metrics" VALUES('edges',15819.0,1798609530105,0,0,'49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "latest_metrics" VALUES('optimum',451.0,1798609530105,0,0,'49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "latest_metrics" VALUES('at_least',0.6003936,1798609530105,0,0,'49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609530105,0,0,'49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "latest_metrics" VALUES('ratio',6.21265773246254315864e-01,1798609530105,0,0,'49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.05,1798609536093,0,0,'1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.05,1798609536093,108,0,'1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "latest_metrics" VALUES('ratio',0.05,1798609538443,0,0,'356986ebc8c543daa2c679c7bef0138c');
INSERT INTO "latest_metrics" VALUES('guide',0.05,1798609538443,0,0,'356986ebc8c543daa2c679c7bef0138c');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609538553,0,0,'1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "latest_metrics" VALUES('evaluations',108.0,1798609538553,0,0,'1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "latest_metrics" VALUES('tells_time',1.0,1798609538553,0,0,'1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "latest_metrics" VALUES('ratio',0.05,1798609538553,0,0,'1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "latest_metrics" VALUES('best_so_far',8.23529411764705843168e-01,1798609548964,0,0,'95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',8.23529411764705843168e-01,1798609548964,3002,0,'95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "latest_metrics" VALUES('ratio',8.23529411764705843168e-01,1798609550760,0,0,'e9676a5e4c5e4f92a879235585d7a6ec');
INSERT INTO "latest_metrics" VALUES('guide',8.23529411764705843168e-01,1798609550760,0,0,'e9676a5e4c5e4f92a879235585d7a6ec');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609551106,0,0,'95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "latest_metrics" VALUES('evaluations',3002.0,1798609551106,0,0,'95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1798609551106,0,0,'95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609551106,0,0,'95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "latest_metrics" VALUES('ratio_of_real_day',9.46666666666666656304e-01,1798609551106,0,0,'95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "latest_metrics" VALUES('ratio_of_random_days',0.936766927162774,1798609551106,0,0,'95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "latest_metrics" VALUES('ratio',8.23529411764705843168e-01,1798609551106,0,0,'95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "latest_metrics" VALUES('best_so_far',7.56136772778417065588e-01,1798609559545,0,0,'9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',7.56136772778417065588e-01,1798609559545,51,0,'9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "latest_metrics" VALUES('ratio',7.56835015464391913653e-01,1798609563894,0,0,'2fdc32908b0e4a488bc744a460e3a748');
INSERT INTO "latest_metrics" VALUES('guide',7.56136772778417065588e-01,1798609563894,0,0,'2fdc32908b0e4a488bc744a460e3a748');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609564025,0,0,'9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "latest_metrics" VALUES('evaluations',51.0,1798609564025,0,0,'9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "latest_metrics" VALUES('at_least',0.6003936,1798609564025,0,0,'9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609564025,0,0,'9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "latest_metrics" VALUES('ratio',7.56142135282245275718e-01,1798609564025,0,0,'9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "latest_metrics" VALUES('best_so_far',5.26315789473684181309e-01,1798609572521,0,0,'b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',5.26315789473684181309e-01,1798609572521,51,0,'b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "latest_metrics" VALUES('bound',5.26315789473684292332e-01,1798609576771,0,0,'28a6675f0f1e4dcfa8abc8f427ff9751');
INSERT INTO "latest_metrics" VALUES('guide',5.26315789473684181309e-01,1798609576771,0,0,'28a6675f0f1e4dcfa8abc8f427ff9751');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609576879,0,0,'b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "latest_metrics" VALUES('evaluations',51.0,1798609576879,0,0,'b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "latest_metrics" VALUES('bound',5.26315789473684292332e-01,1798609576879,0,0,'b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "latest_metrics" VALUES('lp_by_round',5.98842223140720553153e-01,1798609586720,15,0,'b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "latest_metrics" VALUES('best_by_round',5.9884060353566637147e-01,1798609586735,15,0,'b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "latest_metrics" VALUES('lp_value',5.9884060353566637147e-01,1798609586778,0,0,'b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5933218,1798609586778,0,0,'b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "latest_metrics" VALUES('matched',0.960984848485,1798609594022,0,0,'7091a12269d14ab58c6962293a04d626');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1798609594022,0,0,'7091a12269d14ab58c6962293a04d626');
INSERT INTO "latest_metrics" VALUES('bound',0.640656565657,1798609594022,0,0,'7091a12269d14ab58c6962293a04d626');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5803595,1798609616726,0,0,'4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "latest_metrics" VALUES('vertices',86.0,1798609616848,0,0,'37694595ca8341ccac393eea80474f18');
INSERT INTO "latest_metrics" VALUES('edges',462.0,1798609616848,0,0,'37694595ca8341ccac393eea80474f18');
INSERT INTO "latest_metrics" VALUES('optimum',43.0,1798609616848,0,0,'37694595ca8341ccac393eea80474f18');
INSERT INTO "latest_metrics" VALUES('at_least',0.5803595,1798609616848,0,0,'37694595ca8341ccac393eea80474f18');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609616848,0,0,'37694595ca8341ccac393eea80474f18');
INSERT INTO "latest_metrics" VALUES('ratio',6.37367319175114799278e-01,1798609616848,0,0,'37694595ca8341ccac393eea80474f18');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.17633635102923239657e-01,1798609619217,0,0,'4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.17633635102923239657e-01,1798609619217,5,0,'4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "latest_metrics" VALUES('ratio',0.638064206356527,1798609619613,0,0,'e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "latest_metrics" VALUES('guide',6.17633635102923239657e-01,1798609619613,0,0,'e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "latest_metrics" VALUES('found.late',3.32850158015084329754e-01,1798609621755,0,0,'4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609621755,0,0,'4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "latest_metrics" VALUES('evaluations',5.0,1798609621755,0,0,'4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "latest_metrics" VALUES('at_least',0.5803595,1798609621755,0,0,'4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609621755,0,0,'4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "latest_metrics" VALUES('ratio',0.638064206356527,1798609621755,0,0,'4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.04685023939181331975e-01,1798609637755,1,0,'2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.04685023939181331975e-01,1798609637755,20,0,'2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "latest_metrics" VALUES('ratio',0.608926229312197,1798609639778,0,0,'51f2ef1082fa4a528594662161fcb225');
INSERT INTO "latest_metrics" VALUES('guide',6.04685023939181331975e-01,1798609639778,0,0,'51f2ef1082fa4a528594662161fcb225');
INSERT INTO "latest_metrics" VALUES('ratio',6.29291736565083525967e-01,1798609639778,0,0,'144e695dc9054b6394057867e1897930');
INSERT INTO "latest_metrics" VALUES('guide',6.28231709131375493093e-01,1798609639778,0,0,'144e695dc9054b6394057867e1897930');
INSERT INTO "latest_metrics" VALUES('found.alpha',4.82143595702648086742e-01,1798609648499,0,0,'2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1798609648499,0,0,'2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798609648499,0,0,'2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "latest_metrics" VALUES('at_least',0.5803595,1798609648499,0,0,'2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609648499,0,0,'2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "latest_metrics" VALUES('ratio',6.04669079118027363861e-01,1798609648499,0,0,'2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.613184715779472,1798609648625,1,0,'2e854e957a5c494bb5727029f969400c');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.613184715779472,1798609648625,20,0,'2e854e957a5c494bb5727029f969400c');
INSERT INTO "latest_metrics" VALUES('bound',0.617576950132,1798609648920,0,0,'27707cc7856a4a88a0a50cbf3ca0edd5');
INSERT INTO "latest_metrics" VALUES('guide',0.613184715779472,1798609648920,0,0,'27707cc7856a4a88a0a50cbf3ca0edd5');
INSERT INTO "latest_metrics" VALUES('bound',0.617184957173,1798609648920,0,0,'66f4c8744a7b488690140114b8fda596');
INSERT INTO "latest_metrics" VALUES('guide',6.13875083504494378772e-01,1798609648920,0,0,'66f4c8744a7b488690140114b8fda596');
INSERT INTO "latest_metrics" VALUES('found.alpha',4.41222547124330344292e-01,1798609651477,0,0,'2e854e957a5c494bb5727029f969400c');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1798609651477,0,0,'2e854e957a5c494bb5727029f969400c');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1798609651477,0,0,'2e854e957a5c494bb5727029f969400c');
INSERT INTO "latest_metrics" VALUES('bound',0.613170352866,1798609651477,0,0,'2e854e957a5c494bb5727029f969400c');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.11130064484557866677e-01,1798609790561,2,0,'71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.13442943363413095703e-01,1798609777456,300,0,'71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "latest_metrics" VALUES('ratio',6.28456301775560222111e-01,1798609779680,0,0,'e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "latest_metrics" VALUES('guide',6.13442943363413095703e-01,1798609779680,0,0,'e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "latest_metrics" VALUES('found.late',2.72637203350781176514e-01,1798609779830,0,0,'71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609779830,0,0,'71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "latest_metrics" VALUES('evaluations',300.0,1798609779830,0,0,'71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "latest_metrics" VALUES('at_least',0.6003936,1798609779830,0,0,'71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609779830,0,0,'71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "latest_metrics" VALUES('ratio',6.28456301775560222111e-01,1798609779830,0,0,'71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798609827318,3,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.14978555290444206526e-01,1798609813008,10,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('bound',0.618553828212,1798609816438,0,0,'25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "latest_metrics" VALUES('guide',6.14978555290444206526e-01,1798609816438,0,0,'25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "latest_metrics" VALUES('found.pools',2.0,1798609816590,0,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('found.hit',1.0,1798609816590,0,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('found.d',3.36913342696421092004e-01,1798609816590,0,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('found.c',3.23186672277748054948e-01,1798609816590,0,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('found.r',6.18472609365581238449e-01,1798609816590,0,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609816590,0,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('evaluations',10.0,1798609816590,0,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('bound',0.616766191752,1798609816590,0,0,'60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "latest_metrics" VALUES('best_so_far',5.0138355038860371593e-01,1798609863898,2,0,'ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.5625,1798609846972,1,0,'ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "latest_metrics" VALUES('ratio',0.5625,1798609852574,0,0,'f15a682859634545933ec9ac7f3d276a');
INSERT INTO "latest_metrics" VALUES('guide',0.5625,1798609852574,0,0,'f15a682859634545933ec9ac7f3d276a');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609852731,0,0,'ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "latest_metrics" VALUES('evaluations',1.0,1798609852731,0,0,'ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609852731,0,0,'ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "latest_metrics" VALUES('ratio',0.5,1798609852731,0,0,'ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.05,1798609902702,2,0,'19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',5.30416185665107814406e-02,1798609891512,208,0,'19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "latest_metrics" VALUES('ratio',5.30416185665107814406e-02,1798609894015,0,0,'c2b610f22c7b4c9b9cb3f3825733c20f');
INSERT INTO "latest_metrics" VALUES('guide',5.30416185665107814406e-02,1798609894015,0,0,'c2b610f22c7b4c9b9cb3f3825733c20f');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609894145,0,0,'19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "latest_metrics" VALUES('evaluations',208.0,1798609894145,0,0,'19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "latest_metrics" VALUES('tells_time',1.0,1798609894145,0,0,'19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "latest_metrics" VALUES('ratio',0.05,1798609894145,0,0,'19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.83333333333333348136e-01,1798609941143,2,0,'aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',0.6875,1798609928453,301,0,'aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "latest_metrics" VALUES('ratio',6.89409722222222187681e-01,1798609932344,0,0,'42b806f32d6b4cbc87daf301b52618eb');
INSERT INTO "latest_metrics" VALUES('guide',0.6875,1798609932344,0,0,'42b806f32d6b4cbc87daf301b52618eb');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609932473,0,0,'aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "latest_metrics" VALUES('evaluations',301.0,1798609932473,0,0,'aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "latest_metrics" VALUES('at_least',5.85786437626904854525e-01,1798609932473,0,0,'aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609932473,0,0,'aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "latest_metrics" VALUES('ratio',6.87514666666666607319e-01,1798609932473,0,0,'aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "latest_metrics" VALUES('best_so_far',5.26315789473684181309e-01,1798609960688,2,0,'9e70a4b647634024aad303999f7e71ea');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',5.26315789473684181309e-01,1798609954126,101,0,'9e70a4b647634024aad303999f7e71ea');
INSERT INTO "latest_metrics" VALUES('bound',5.26315789473684292332e-01,1798609956260,0,0,'8d90204b270c448ea60cee6300486d64');
INSERT INTO "latest_metrics" VALUES('guide',5.26315789473684181309e-01,1798609956260,0,0,'8d90204b270c448ea60cee6300486d64');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609956431,0,0,'9e70a4b647634024aad303999f7e71ea');
INSERT INTO "latest_metrics" VALUES('evaluations',101.0,1798609956431,0,0,'9e70a4b647634024aad303999f7e71ea');
INSERT INTO "latest_metrics" VALUES('bound',5.26315789473684292332e-01,1798609956431,0,0,'9e70a4b647634024aad303999f7e71ea');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.35609627415819389284e-01,1798609975349,2,0,'2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',6.84625981649680692697e-01,1798609970276,303,0,'2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "latest_metrics" VALUES('ratio',6.84625981649680692697e-01,1798609971638,0,0,'e1ac12567bde4cbc993cfd6b5e6523c8');
INSERT INTO "latest_metrics" VALUES('guide',6.84625981649680692697e-01,1798609971638,0,0,'e1ac12567bde4cbc993cfd6b5e6523c8');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609972011,0,0,'2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "latest_metrics" VALUES('evaluations',303.0,1798609972011,0,0,'2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609972011,0,0,'2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "latest_metrics" VALUES('ratio_of_real_day',8.20424859764888769753e-01,1798609972011,0,0,'2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "latest_metrics" VALUES('ratio_of_random_days',8.32900731697475249504e-01,1798609972011,0,0,'2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "latest_metrics" VALUES('ratio',6.84625981649680692697e-01,1798609972011,0,0,'2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "latest_metrics" VALUES('best_so_far',7.70491803278688491829e-01,1798609988357,2,0,'d92df771195c4784ab944b35bd1fea74');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',7.76859504132231371009e-01,1798609983779,402,0,'d92df771195c4784ab944b35bd1fea74');
INSERT INTO "latest_metrics" VALUES('ratio',7.76859504132231371009e-01,1798609984534,0,0,'403a62ca65034f85be862e55349ab8ea');
INSERT INTO "latest_metrics" VALUES('guide',7.76859504132231371009e-01,1798609984534,0,0,'403a62ca65034f85be862e55349ab8ea');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609984913,0,0,'d92df771195c4784ab944b35bd1fea74');
INSERT INTO "latest_metrics" VALUES('evaluations',402.0,1798609984913,0,0,'d92df771195c4784ab944b35bd1fea74');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1798609984913,0,0,'d92df771195c4784ab944b35bd1fea74');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609984913,0,0,'d92df771195c4784ab944b35bd1fea74');
INSERT INTO "latest_metrics" VALUES('ratio_of_real_day',9.11764705882352921584e-01,1798609984913,0,0,'d92df771195c4784ab944b35bd1fea74');
INSERT INTO "latest_metrics" VALUES('ratio_of_random_days',9.09847440694019349294e-01,1798609984913,0,0,'d92df771195c4784ab944b35bd1fea74');
INSERT INTO "latest_metrics" VALUES('ratio',7.76859504132231371009e-01,1798609984913,0,0,'d92df771195c4784ab944b35bd1fea74');
INSERT INTO "latest_metrics" VALUES('best_so_far',9.45454545454545436378e-01,1798610002568,2,0,'737febfd06c64ce0939bff7002a636dd');
INSERT INTO "latest_metrics" VALUES('guide_by_evaluations',9.64285714285714301574e-01,1798609997372,401,0,'737febfd06c64ce0939bff7002a636dd');
INSERT INTO "latest_metrics" VALUES('ratio',9.64285714285714301574e-01,1798609998815,0,0,'9b246e0a7d7349ff9be0c4633ea1cc1c');
INSERT INTO "latest_metrics" VALUES('guide',9.64285714285714301574e-01,1798609998815,0,0,'9b246e0a7d7349ff9be0c4633ea1cc1c');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1798609999091,0,0,'737febfd06c64ce0939bff7002a636dd');
INSERT INTO "latest_metrics" VALUES('evaluations',401.0,1798609999091,0,0,'737febfd06c64ce0939bff7002a636dd');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1798609999091,0,0,'737febfd06c64ce0939bff7002a636dd');
INSERT INTO "latest_metrics" VALUES('tells_time',0.0,1798609999091,0,0,'737febfd06c64ce0939bff7002a636dd');
INSERT INTO "latest_metrics" VALUES('ratio_of_real_day',9.84126984126984072354e-01,1798609999091,0,0,'737febfd06c64ce0939bff7002a636dd');
INSERT INTO "latest_metrics" VALUES('ratio_of_random_days',9.76912561123087330727e-01,1798609999091,0,0,'737febfd06c64ce0939bff7002a636dd');
INSERT INTO "latest_metrics" VALUES('ratio',9.64285714285714301574e-01,1798609999091,0,0,'737febfd06c64ce0939bff7002a636dd');
INSERT INTO "latest_metrics" VALUES('rows',13.0,1798610046744,0,0,'0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1798610046744,0,0,'0b11857ba08c4443be63d92a66dff3a8');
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
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1798609408512,'08ced2a22f524d3484599aa80afae589',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',6.49125900142944134429e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',1,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.9987773912386055386e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.92272639916306409268e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',3,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.92165503182926933334e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',4,0);
INSERT INTO "metrics" VALUES('lp_by_round',0.591447493529599,1798609408512,'08ced2a22f524d3484599aa80afae589',5,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.91392325683484876286e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',6,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90568826167910843061e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',7,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90343833500477255249e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',8,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.9032041918191258123e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',9,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90318844722205748887e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',10,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90318722111690119547e-01,1798609408512,'08ced2a22f524d3484599aa80afae589',11,0);
INSERT INTO "metrics" VALUES('best_by_round',4.99531249999999871214e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',0,0);
INSERT INTO "metrics" VALUES('best_by_round',5.43127287920070811466e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',1,0);
INSERT INTO "metrics" VALUES('best_by_round',5.7742222970820322736e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',2,0);
INSERT INTO "metrics" VALUES('best_by_round',0.584335926124478,1798609408522,'08ced2a22f524d3484599aa80afae589',3,0);
INSERT INTO "metrics" VALUES('best_by_round',5.88416564086156723689e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',4,0);
INSERT INTO "metrics" VALUES('best_by_round',5.89921363570999890413e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',5,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90039507706599075653e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',6,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90039507706599075653e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',7,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90091118624324173502e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',8,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90183519534395628625e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',9,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90315295803183315292e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',10,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90318722111689120346e-01,1798609408522,'08ced2a22f524d3484599aa80afae589',11,0);
INSERT INTO "metrics" VALUES('lp_value',5.90318722111690119547e-01,1798609408553,'08ced2a22f524d3484599aa80afae589',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5903187,1798609408553,'08ced2a22f524d3484599aa80afae589',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1798609415108,'6d49db0638fd4b0b901cb6c284605244',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1798609415108,'6d49db0638fd4b0b901cb6c284605244',1,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.8621684442406429838e-01,1798609415108,'6d49db0638fd4b0b901cb6c284605244',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85792314055849527854e-01,1798609415108,'6d49db0638fd4b0b901cb6c284605244',3,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85783320679388541663e-01,1798609415108,'6d49db0638fd4b0b901cb6c284605244',4,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85767148373083412771e-01,1798609415108,'6d49db0638fd4b0b901cb6c284605244',5,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85759717314488725925e-01,1798609415108,'6d49db0638fd4b0b901cb6c284605244',6,0);
INSERT INTO "metrics" VALUES('best_by_round',4.99949999999999783462e-01,1798609415118,'6d49db0638fd4b0b901cb6c284605244',0,0);
INSERT INTO "metrics" VALUES('best_by_round',5.8567999999999953431e-01,1798609415118,'6d49db0638fd4b0b901cb6c284605244',1,0);
INSERT INTO "metrics" VALUES('best_by_round',5.8567999999999953431e-01,1798609415118,'6d49db0638fd4b0b901cb6c284605244',2,0);
INSERT INTO "metrics" VALUES('best_by_round',0.58569051515998,1798609415118,'6d49db0638fd4b0b901cb6c284605244',3,0);
INSERT INTO "metrics" VALUES('best_by_round',0.585710835394315,1798609415118,'6d49db0638fd4b0b901cb6c284605244',4,0);
INSERT INTO "metrics" VALUES('best_by_round',5.85731648080759836894e-01,1798609415118,'6d49db0638fd4b0b901cb6c284605244',5,0);
INSERT INTO "metrics" VALUES('best_by_round',0.585759717314478,1798609415118,'6d49db0638fd4b0b901cb6c284605244',6,0);
INSERT INTO "metrics" VALUES('lp_value',5.85759717314488725925e-01,1798609415149,'6d49db0638fd4b0b901cb6c284605244',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5857597,1798609415149,'6d49db0638fd4b0b901cb6c284605244',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5062798,1798609433299,'22b680adda87401cbadd574e06377846',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.19809988037120396242e-01,1798609442370,'05114a2818704efc85c95b6227f062b9',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.28560242930609858191e-01,1798609442370,'05114a2818704efc85c95b6227f062b9',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.19809988037120396242e-01,1798609442370,'05114a2818704efc85c95b6227f062b9',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.19809988037120396242e-01,1798609442370,'05114a2818704efc85c95b6227f062b9',20,0);
INSERT INTO "metrics" VALUES('ratio',6.39221921849418062144e-01,1798609443989,'afdc5833bfdd451092e684d4e217669a',0,0);
INSERT INTO "metrics" VALUES('guide',6.19809988037120396242e-01,1798609443989,'afdc5833bfdd451092e684d4e217669a',0,0);
INSERT INTO "metrics" VALUES('found.late',3.32850158015084329754e-01,1798609447932,'05114a2818704efc85c95b6227f062b9',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609447932,'05114a2818704efc85c95b6227f062b9',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798609447932,'05114a2818704efc85c95b6227f062b9',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5958734,1798609447932,'05114a2818704efc85c95b6227f062b9',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609447932,'05114a2818704efc85c95b6227f062b9',0,0);
INSERT INTO "metrics" VALUES('ratio',6.39221921849418062144e-01,1798609447932,'05114a2818704efc85c95b6227f062b9',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.97916666666666629659e-01,1798609455249,'3f33801c26f14906b8190e4e513a598d',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.97916666666666629659e-01,1798609455249,'3f33801c26f14906b8190e4e513a598d',1,0);
INSERT INTO "metrics" VALUES('ratio',7.08104166666666756668e-01,1798609456728,'76be471ede0340939693eff70c7e5ff2',0,0);
INSERT INTO "metrics" VALUES('guide',6.97916666666666629659e-01,1798609456728,'76be471ede0340939693eff70c7e5ff2',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609456825,'3f33801c26f14906b8190e4e513a598d',0,0);
INSERT INTO "metrics" VALUES('evaluations',1.0,1798609456825,'3f33801c26f14906b8190e4e513a598d',0,0);
INSERT INTO "metrics" VALUES('margin',0.00188885564893994,1798609456825,'3f33801c26f14906b8190e4e513a598d',0,0);
INSERT INTO "metrics" VALUES('draws',4000.0,1798609456825,'3f33801c26f14906b8190e4e513a598d',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1798609456825,'3f33801c26f14906b8190e4e513a598d',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609456825,'3f33801c26f14906b8190e4e513a598d',0,0);
INSERT INTO "metrics" VALUES('ratio',7.06541666666666734464e-01,1798609456825,'3f33801c26f14906b8190e4e513a598d',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.66666666666666629659e-01,1798609463044,'d8a89d0dd8b0422ea4f346f701a3b460',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',1.0,1798609463044,'d8a89d0dd8b0422ea4f346f701a3b460',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.66666666666666629659e-01,1798609463044,'d8a89d0dd8b0422ea4f346f701a3b460',10,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.66666666666666629659e-01,1798609463044,'d8a89d0dd8b0422ea4f346f701a3b460',50,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1798609465562,'9710a425e74243fcb0624a7c345cee25',0,0);
INSERT INTO "metrics" VALUES('guide',6.66666666666666629659e-01,1798609465562,'9710a425e74243fcb0624a7c345cee25',0,0);
INSERT INTO "metrics" VALUES('found.density',5.63123365297963585085e-01,1798609465667,'d8a89d0dd8b0422ea4f346f701a3b460',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609465667,'d8a89d0dd8b0422ea4f346f701a3b460',0,0);
INSERT INTO "metrics" VALUES('evaluations',50.0,1798609465667,'d8a89d0dd8b0422ea4f346f701a3b460',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609465667,'d8a89d0dd8b0422ea4f346f701a3b460',0,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1798609465667,'d8a89d0dd8b0422ea4f346f701a3b460',0,0);
INSERT INTO "metrics" VALUES('matched',0.960984848485,1798609472352,'478cfd55cf734b5a8d48d3b30d3a4d94',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1798609472352,'478cfd55cf734b5a8d48d3b30d3a4d94',0,0);
INSERT INTO "metrics" VALUES('bound',0.640656565657,1798609472352,'478cfd55cf734b5a8d48d3b30d3a4d94',0,0);
INSERT INTO "metrics" VALUES('matched',4.291666666668,1798609479330,'11f8fc3b4afb4ee48413d5c618d55dd0',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1798609479330,'11f8fc3b4afb4ee48413d5c618d55dd0',0,0);
INSERT INTO "metrics" VALUES('blind_bound',0.715277777778,1798609479330,'11f8fc3b4afb4ee48413d5c618d55dd0',0,0);
INSERT INTO "metrics" VALUES('matched',1.339175327326,1798609485422,'25cfd47c54d949558bbfa7aa791f16d2',0,0);
INSERT INTO "metrics" VALUES('optimum',2.13333333333333330372e+00,1798609485422,'25cfd47c54d949558bbfa7aa791f16d2',0,0);
INSERT INTO "metrics" VALUES('bound',0.627738434685,1798609485422,'25cfd47c54d949558bbfa7aa791f16d2',0,0);
INSERT INTO "metrics" VALUES('vertices',450.0,1798609492295,'01d8a7cf6e4f4dfcbf379771c66cc241',0,0);
INSERT INTO "metrics" VALUES('edges',24075.0,1798609492295,'01d8a7cf6e4f4dfcbf379771c66cc241',0,0);
INSERT INTO "metrics" VALUES('optimum',150.0,1798609492295,'01d8a7cf6e4f4dfcbf379771c66cc241',0,0);
INSERT INTO "metrics" VALUES('at_least',0.4999993,1798609492295,'01d8a7cf6e4f4dfcbf379771c66cc241',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609492295,'01d8a7cf6e4f4dfcbf379771c66cc241',0,0);
INSERT INTO "metrics" VALUES('ratio',7.43734940789191556476e-01,1798609492295,'01d8a7cf6e4f4dfcbf379771c66cc241',0,0);
INSERT INTO "metrics" VALUES('vertices',12.0,1798609499012,'5c5b307d45b9430c9c99dd6d98e29a4f',0,0);
INSERT INTO "metrics" VALUES('edges',19.0,1798609499012,'5c5b307d45b9430c9c99dd6d98e29a4f',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1798609499012,'5c5b307d45b9430c9c99dd6d98e29a4f',0,0);
INSERT INTO "metrics" VALUES('at_least',0.4999993,1798609499012,'5c5b307d45b9430c9c99dd6d98e29a4f',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609499012,'5c5b307d45b9430c9c99dd6d98e29a4f',0,0);
INSERT INTO "metrics" VALUES('ratio',0.734375,1798609499012,'5c5b307d45b9430c9c99dd6d98e29a4f',0,0);
INSERT INTO "metrics" VALUES('vertices',12.0,1798609499097,'ec02cfe95fd94c3383fb9415fbf16a23',0,0);
INSERT INTO "metrics" VALUES('edges',19.0,1798609499097,'ec02cfe95fd94c3383fb9415fbf16a23',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1798609499097,'ec02cfe95fd94c3383fb9415fbf16a23',0,0);
INSERT INTO "metrics" VALUES('margin',2.92579235181133308005e-03,1798609499097,'ec02cfe95fd94c3383fb9415fbf16a23',0,0);
INSERT INTO "metrics" VALUES('draws',4000.0,1798609499097,'ec02cfe95fd94c3383fb9415fbf16a23',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1798609499097,'ec02cfe95fd94c3383fb9415fbf16a23',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609499097,'ec02cfe95fd94c3383fb9415fbf16a23',0,0);
INSERT INTO "metrics" VALUES('ratio',6.96916666666666739793e-01,1798609499097,'ec02cfe95fd94c3383fb9415fbf16a23',0,0);
INSERT INTO "metrics" VALUES('vertices',3.0,1798609509118,'ffcac4a07206444880efb5274ccd12e2',0,0);
INSERT INTO "metrics" VALUES('edges',3.0,1798609509118,'ffcac4a07206444880efb5274ccd12e2',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1798609509118,'ffcac4a07206444880efb5274ccd12e2',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609509118,'ffcac4a07206444880efb5274ccd12e2',0,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1798609509118,'ffcac4a07206444880efb5274ccd12e2',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.32208979542236093607e-01,1798609520846,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',7.000102996826171875e-01,1798609520846,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.87547629934461168588e-01,1798609520846,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',2,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.6669921875,1798609520846,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',39,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.32208979542236093607e-01,1798609520846,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',83,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.32208979542236093607e-01,1798609520846,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',600,0);
INSERT INTO "metrics" VALUES('ratio',6.57635256124432299174e-01,1798609522451,'54abf2df20c5452ab6f06802fbb33080',0,0);
INSERT INTO "metrics" VALUES('guide',6.32208979542236093607e-01,1798609522451,'54abf2df20c5452ab6f06802fbb33080',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609522567,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',0,0);
INSERT INTO "metrics" VALUES('evaluations',600.0,1798609522567,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',0,0);
INSERT INTO "metrics" VALUES('at_least',5.85786437626904854525e-01,1798609522567,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609522567,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',0,0);
INSERT INTO "metrics" VALUES('ratio',6.57635256124432299174e-01,1798609522567,'6a12f8c9b0ce4c119fc2e4ca4a9ef6ed',0,0);
INSERT INTO "metrics" VALUES('vertices',902.0,1798609530105,'49983ab2811b4897a9a8d8cb957a8a74',0,0);
INSERT INTO "metrics" VALUES('edges',15819.0,1798609530105,'49983ab2811b4897a9a8d8cb957a8a74',0,0);
INSERT INTO "metrics" VALUES('optimum',451.0,1798609530105,'49983ab2811b4897a9a8d8cb957a8a74',0,0);
INSERT INTO "metrics" VALUES('at_least',0.6003936,1798609530105,'49983ab2811b4897a9a8d8cb957a8a74',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609530105,'49983ab2811b4897a9a8d8cb957a8a74',0,0);
INSERT INTO "metrics" VALUES('ratio',6.21265773246254315864e-01,1798609530105,'49983ab2811b4897a9a8d8cb957a8a74',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.05,1798609536093,'1735440addfa407c8e7f1e24ac2a65aa',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',1.0,1798609536093,'1735440addfa407c8e7f1e24ac2a65aa',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.397456279809221,1798609536093,'1735440addfa407c8e7f1e24ac2a65aa',2,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',2.50563768479077908502e-01,1798609536093,'1735440addfa407c8e7f1e24ac2a65aa',3,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',1.58177791838025938453e-01,1798609536093,'1735440addfa407c8e7f1e24ac2a65aa',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',9.52380952380952328084e-02,1798609536093,'1735440addfa407c8e7f1e24ac2a65aa',35,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.05,1798609536093,'1735440addfa407c8e7f1e24ac2a65aa',94,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.05,1798609536093,'1735440addfa407c8e7f1e24ac2a65aa',108,0);
INSERT INTO "metrics" VALUES('ratio',0.05,1798609538443,'356986ebc8c543daa2c679c7bef0138c',0,0);
INSERT INTO "metrics" VALUES('guide',0.05,1798609538443,'356986ebc8c543daa2c679c7bef0138c',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609538553,'1735440addfa407c8e7f1e24ac2a65aa',0,0);
INSERT INTO "metrics" VALUES('evaluations',108.0,1798609538553,'1735440addfa407c8e7f1e24ac2a65aa',0,0);
INSERT INTO "metrics" VALUES('tells_time',1.0,1798609538553,'1735440addfa407c8e7f1e24ac2a65aa',0,0);
INSERT INTO "metrics" VALUES('ratio',0.05,1798609538553,'1735440addfa407c8e7f1e24ac2a65aa',0,0);
INSERT INTO "metrics" VALUES('best_so_far',8.23529411764705843168e-01,1798609548964,'95f1517b46fe42c6b525992d0256ff3f',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',8.23529411764705843168e-01,1798609548964,'95f1517b46fe42c6b525992d0256ff3f',3002,0);
INSERT INTO "metrics" VALUES('ratio',8.23529411764705843168e-01,1798609550760,'e9676a5e4c5e4f92a879235585d7a6ec',0,0);
INSERT INTO "metrics" VALUES('guide',8.23529411764705843168e-01,1798609550760,'e9676a5e4c5e4f92a879235585d7a6ec',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609551106,'95f1517b46fe42c6b525992d0256ff3f',0,0);
INSERT INTO "metrics" VALUES('evaluations',3002.0,1798609551106,'95f1517b46fe42c6b525992d0256ff3f',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1798609551106,'95f1517b46fe42c6b525992d0256ff3f',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609551106,'95f1517b46fe42c6b525992d0256ff3f',0,0);
INSERT INTO "metrics" VALUES('ratio_of_real_day',9.46666666666666656304e-01,1798609551106,'95f1517b46fe42c6b525992d0256ff3f',0,0);
INSERT INTO "metrics" VALUES('ratio_of_random_days',0.936766927162774,1798609551106,'95f1517b46fe42c6b525992d0256ff3f',0,0);
INSERT INTO "metrics" VALUES('ratio',8.23529411764705843168e-01,1798609551106,'95f1517b46fe42c6b525992d0256ff3f',0,0);
INSERT INTO "metrics" VALUES('best_so_far',7.56136772778417065588e-01,1798609559545,'9ceb03d5b78a4fe3bd36c6822fc61565',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',7.89408540361167698762e-01,1798609559545,'9ceb03d5b78a4fe3bd36c6822fc61565',4,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',7.56136772778417065588e-01,1798609559545,'9ceb03d5b78a4fe3bd36c6822fc61565',51,0);
INSERT INTO "metrics" VALUES('ratio',7.56835015464391913653e-01,1798609563894,'2fdc32908b0e4a488bc744a460e3a748',0,0);
INSERT INTO "metrics" VALUES('guide',7.56136772778417065588e-01,1798609563894,'2fdc32908b0e4a488bc744a460e3a748',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609564025,'9ceb03d5b78a4fe3bd36c6822fc61565',0,0);
INSERT INTO "metrics" VALUES('evaluations',51.0,1798609564025,'9ceb03d5b78a4fe3bd36c6822fc61565',0,0);
INSERT INTO "metrics" VALUES('at_least',0.6003936,1798609564025,'9ceb03d5b78a4fe3bd36c6822fc61565',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609564025,'9ceb03d5b78a4fe3bd36c6822fc61565',0,0);
INSERT INTO "metrics" VALUES('ratio',7.56142135282245275718e-01,1798609564025,'9ceb03d5b78a4fe3bd36c6822fc61565',0,0);
INSERT INTO "metrics" VALUES('best_so_far',5.26315789473684181309e-01,1798609572521,'b7d9b857a8374e01a52fb8ce264ba9e6',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',5.26315789473684181309e-01,1798609572521,'b7d9b857a8374e01a52fb8ce264ba9e6',51,0);
INSERT INTO "metrics" VALUES('bound',5.26315789473684292332e-01,1798609576771,'28a6675f0f1e4dcfa8abc8f427ff9751',0,0);
INSERT INTO "metrics" VALUES('guide',5.26315789473684181309e-01,1798609576771,'28a6675f0f1e4dcfa8abc8f427ff9751',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609576879,'b7d9b857a8374e01a52fb8ce264ba9e6',0,0);
INSERT INTO "metrics" VALUES('evaluations',51.0,1798609576879,'b7d9b857a8374e01a52fb8ce264ba9e6',0,0);
INSERT INTO "metrics" VALUES('bound',5.26315789473684292332e-01,1798609576879,'b7d9b857a8374e01a52fb8ce264ba9e6',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',0.572992798960584,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.91495901780052180107e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',1,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.99577354032823639506e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',6.04793802594209339851e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',3,0);
INSERT INTO "metrics" VALUES('lp_by_round',6.02052261613706285459e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',4,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.99609984719344679682e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',5,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.99451807231413114074e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',6,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.98925969554367720881e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',7,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.98803657586677529067e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',8,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.98935041369440201997e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',9,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.98871240594648912569e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',10,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.98833826294042914639e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',11,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.98859858983964543632e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',12,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.98847874081357423037e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',13,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.98846106301561098561e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',14,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.98842223140720553153e-01,1798609586720,'b751f3c23b2a4cac9f3bb0b64a77ed61',15,0);
INSERT INTO "metrics" VALUES('best_by_round',5.72992798960583638034e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',0,0);
INSERT INTO "metrics" VALUES('best_by_round',5.85639802711789170253e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',1,0);
INSERT INTO "metrics" VALUES('best_by_round',5.94785896943901826183e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',2,0);
INSERT INTO "metrics" VALUES('best_by_round',5.96075994716164458964e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',3,0);
INSERT INTO "metrics" VALUES('best_by_round',5.97470217195799846443e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',4,0);
INSERT INTO "metrics" VALUES('best_by_round',5.98229634400240906089e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',5,0);
INSERT INTO "metrics" VALUES('best_by_round',5.98382497156499604251e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',6,0);
INSERT INTO "metrics" VALUES('best_by_round',5.98515433105117566903e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',7,0);
INSERT INTO "metrics" VALUES('best_by_round',5.98715472890413602513e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',8,0);
INSERT INTO "metrics" VALUES('best_by_round',5.9875231173005538654e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',9,0);
INSERT INTO "metrics" VALUES('best_by_round',5.98763329502423724548e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',10,0);
INSERT INTO "metrics" VALUES('best_by_round',5.98826868384082722229e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',11,0);
INSERT INTO "metrics" VALUES('best_by_round',5.98828266489925153948e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',12,0);
INSERT INTO "metrics" VALUES('best_by_round',5.98838754446549326182e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',13,0);
INSERT INTO "metrics" VALUES('best_by_round',5.98840136776651932315e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',14,0);
INSERT INTO "metrics" VALUES('best_by_round',5.9884060353566637147e-01,1798609586735,'b751f3c23b2a4cac9f3bb0b64a77ed61',15,0);
INSERT INTO "metrics" VALUES('lp_value',5.9884060353566637147e-01,1798609586778,'b751f3c23b2a4cac9f3bb0b64a77ed61',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5933218,1798609586778,'b751f3c23b2a4cac9f3bb0b64a77ed61',0,0);
INSERT INTO "metrics" VALUES('matched',0.960984848485,1798609594022,'7091a12269d14ab58c6962293a04d626',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1798609594022,'7091a12269d14ab58c6962293a04d626',0,0);
INSERT INTO "metrics" VALUES('bound',0.640656565657,1798609594022,'7091a12269d14ab58c6962293a04d626',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5803595,1798609616726,'4f000470a9f84525a3d32399ebf480c7',0,0);
INSERT INTO "metrics" VALUES('vertices',86.0,1798609616848,'37694595ca8341ccac393eea80474f18',0,0);
INSERT INTO "metrics" VALUES('edges',462.0,1798609616848,'37694595ca8341ccac393eea80474f18',0,0);
INSERT INTO "metrics" VALUES('optimum',43.0,1798609616848,'37694595ca8341ccac393eea80474f18',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5803595,1798609616848,'37694595ca8341ccac393eea80474f18',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609616848,'37694595ca8341ccac393eea80474f18',0,0);
INSERT INTO "metrics" VALUES('ratio',6.37367319175114799278e-01,1798609616848,'37694595ca8341ccac393eea80474f18',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.17633635102923239657e-01,1798609619217,'4e5776a4a4ff4a65ad919c5aa15843b4',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.24342905356316535403e-01,1798609619217,'4e5776a4a4ff4a65ad919c5aa15843b4',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.17633635102923239657e-01,1798609619217,'4e5776a4a4ff4a65ad919c5aa15843b4',5,0);
INSERT INTO "metrics" VALUES('ratio',0.638064206356527,1798609619613,'e3c1ba2419274d49a1306a3c60675c4e',0,0);
INSERT INTO "metrics" VALUES('guide',6.17633635102923239657e-01,1798609619613,'e3c1ba2419274d49a1306a3c60675c4e',0,0);
INSERT INTO "metrics" VALUES('found.late',3.32850158015084329754e-01,1798609621755,'4e5776a4a4ff4a65ad919c5aa15843b4',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609621755,'4e5776a4a4ff4a65ad919c5aa15843b4',0,0);
INSERT INTO "metrics" VALUES('evaluations',5.0,1798609621755,'4e5776a4a4ff4a65ad919c5aa15843b4',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5803595,1798609621755,'4e5776a4a4ff4a65ad919c5aa15843b4',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609621755,'4e5776a4a4ff4a65ad919c5aa15843b4',0,0);
INSERT INTO "metrics" VALUES('ratio',0.638064206356527,1798609621755,'4e5776a4a4ff4a65ad919c5aa15843b4',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.28231709131375493093e-01,1798609637612,'2f12c542c9d04be3b06d4ee536d7c0bc',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.04685023939181331975e-01,1798609637755,'2f12c542c9d04be3b06d4ee536d7c0bc',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.32751795452914378437e-01,1798609637612,'2f12c542c9d04be3b06d4ee536d7c0bc',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.30277907324456543314e-01,1798609637612,'2f12c542c9d04be3b06d4ee536d7c0bc',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.28811538924383239823e-01,1798609637612,'2f12c542c9d04be3b06d4ee536d7c0bc',7,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.28231709131375493093e-01,1798609637612,'2f12c542c9d04be3b06d4ee536d7c0bc',10,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.04685023939181331975e-01,1798609637755,'2f12c542c9d04be3b06d4ee536d7c0bc',12,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.04685023939181331975e-01,1798609637755,'2f12c542c9d04be3b06d4ee536d7c0bc',20,0);
INSERT INTO "metrics" VALUES('ratio',0.608926229312197,1798609639778,'51f2ef1082fa4a528594662161fcb225',0,0);
INSERT INTO "metrics" VALUES('guide',6.04685023939181331975e-01,1798609639778,'51f2ef1082fa4a528594662161fcb225',0,0);
INSERT INTO "metrics" VALUES('ratio',6.29291736565083525967e-01,1798609639778,'144e695dc9054b6394057867e1897930',0,0);
INSERT INTO "metrics" VALUES('guide',6.28231709131375493093e-01,1798609639778,'144e695dc9054b6394057867e1897930',0,0);
INSERT INTO "metrics" VALUES('found.alpha',4.82143595702648086742e-01,1798609648499,'2f12c542c9d04be3b06d4ee536d7c0bc',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1798609648499,'2f12c542c9d04be3b06d4ee536d7c0bc',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798609648499,'2f12c542c9d04be3b06d4ee536d7c0bc',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5803595,1798609648499,'2f12c542c9d04be3b06d4ee536d7c0bc',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609648499,'2f12c542c9d04be3b06d4ee536d7c0bc',0,0);
INSERT INTO "metrics" VALUES('ratio',6.04669079118027363861e-01,1798609648499,'2f12c542c9d04be3b06d4ee536d7c0bc',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613184715779472,1798609648592,'2e854e957a5c494bb5727029f969400c',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613184715779472,1798609648625,'2e854e957a5c494bb5727029f969400c',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.14968859385596089417e-01,1798609648592,'2e854e957a5c494bb5727029f969400c',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13437640849760934536e-01,1798609648592,'2e854e957a5c494bb5727029f969400c',8,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.613184715779472,1798609648592,'2e854e957a5c494bb5727029f969400c',10,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.613184715779472,1798609648625,'2e854e957a5c494bb5727029f969400c',20,0);
INSERT INTO "metrics" VALUES('bound',0.617576950132,1798609648920,'27707cc7856a4a88a0a50cbf3ca0edd5',0,0);
INSERT INTO "metrics" VALUES('guide',0.613184715779472,1798609648920,'27707cc7856a4a88a0a50cbf3ca0edd5',0,0);
INSERT INTO "metrics" VALUES('bound',0.617184957173,1798609648920,'66f4c8744a7b488690140114b8fda596',0,0);
INSERT INTO "metrics" VALUES('guide',6.13875083504494378772e-01,1798609648920,'66f4c8744a7b488690140114b8fda596',0,0);
INSERT INTO "metrics" VALUES('found.alpha',4.41222547124330344292e-01,1798609651477,'2e854e957a5c494bb5727029f969400c',0,0);
INSERT INTO "metrics" VALUES('trials',2.0,1798609651477,'2e854e957a5c494bb5727029f969400c',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1798609651477,'2e854e957a5c494bb5727029f969400c',0,0);
INSERT INTO "metrics" VALUES('bound',0.613170352866,1798609651477,'2e854e957a5c494bb5727029f969400c',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13442943363413095703e-01,1798609777456,'71f2a7d60d3742b3881e4b3e0755458f',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.52302385114885141526e-01,1798609777456,'71f2a7d60d3742b3881e4b3e0755458f',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.15492910780386814906e-01,1798609777456,'71f2a7d60d3742b3881e4b3e0755458f',2,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13980529159584342835e-01,1798609777456,'71f2a7d60d3742b3881e4b3e0755458f',47,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13937593061652409076e-01,1798609777456,'71f2a7d60d3742b3881e4b3e0755458f',60,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13757142665144694859e-01,1798609777456,'71f2a7d60d3742b3881e4b3e0755458f',102,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13516431579356313896e-01,1798609777456,'71f2a7d60d3742b3881e4b3e0755458f',177,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13442943363413095703e-01,1798609777456,'71f2a7d60d3742b3881e4b3e0755458f',182,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.13442943363413095703e-01,1798609777456,'71f2a7d60d3742b3881e4b3e0755458f',300,0);
INSERT INTO "metrics" VALUES('ratio',6.28456301775560222111e-01,1798609779680,'e703b66b5aa44b86baf3d5652b9ae980',0,0);
INSERT INTO "metrics" VALUES('guide',6.13442943363413095703e-01,1798609779680,'e703b66b5aa44b86baf3d5652b9ae980',0,0);
INSERT INTO "metrics" VALUES('found.late',2.72637203350781176514e-01,1798609779830,'71f2a7d60d3742b3881e4b3e0755458f',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609779830,'71f2a7d60d3742b3881e4b3e0755458f',0,0);
INSERT INTO "metrics" VALUES('evaluations',300.0,1798609779830,'71f2a7d60d3742b3881e4b3e0755458f',0,0);
INSERT INTO "metrics" VALUES('at_least',0.6003936,1798609779830,'71f2a7d60d3742b3881e4b3e0755458f',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609779830,'71f2a7d60d3742b3881e4b3e0755458f',0,0);
INSERT INTO "metrics" VALUES('ratio',6.28456301775560222111e-01,1798609779830,'71f2a7d60d3742b3881e4b3e0755458f',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.11778382489974403846e-01,1798609788713,'71f2a7d60d3742b3881e4b3e0755458f',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.11130064484557866677e-01,1798609790561,'71f2a7d60d3742b3881e4b3e0755458f',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798609813008,'60eb70d0aafa4bdda7366fa887203737',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.16497796733464387131e-01,1798609813008,'60eb70d0aafa4bdda7366fa887203737',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.14978555290444206526e-01,1798609813008,'60eb70d0aafa4bdda7366fa887203737',7,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.14978555290444206526e-01,1798609813008,'60eb70d0aafa4bdda7366fa887203737',10,0);
INSERT INTO "metrics" VALUES('bound',0.618553828212,1798609816438,'25742397dc0c477b8a800d7c048b7da9',0,0);
INSERT INTO "metrics" VALUES('guide',6.14978555290444206526e-01,1798609816438,'25742397dc0c477b8a800d7c048b7da9',0,0);
INSERT INTO "metrics" VALUES('found.pools',2.0,1798609816590,'60eb70d0aafa4bdda7366fa887203737',0,0);
INSERT INTO "metrics" VALUES('found.hit',1.0,1798609816590,'60eb70d0aafa4bdda7366fa887203737',0,0);
INSERT INTO "metrics" VALUES('found.d',3.36913342696421092004e-01,1798609816590,'60eb70d0aafa4bdda7366fa887203737',0,0);
INSERT INTO "metrics" VALUES('found.c',3.23186672277748054948e-01,1798609816590,'60eb70d0aafa4bdda7366fa887203737',0,0);
INSERT INTO "metrics" VALUES('found.r',6.18472609365581238449e-01,1798609816590,'60eb70d0aafa4bdda7366fa887203737',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609816590,'60eb70d0aafa4bdda7366fa887203737',0,0);
INSERT INTO "metrics" VALUES('evaluations',10.0,1798609816590,'60eb70d0aafa4bdda7366fa887203737',0,0);
INSERT INTO "metrics" VALUES('bound',0.616766191752,1798609816590,'60eb70d0aafa4bdda7366fa887203737',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798609827116,'60eb70d0aafa4bdda7366fa887203737',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798609827232,'60eb70d0aafa4bdda7366fa887203737',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.14978555290444206526e-01,1798609827318,'60eb70d0aafa4bdda7366fa887203737',3,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5625,1798609846972,'ecd32a73d7e643ca950aee0c2e58739a',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.5625,1798609846972,'ecd32a73d7e643ca950aee0c2e58739a',1,0);
INSERT INTO "metrics" VALUES('ratio',0.5625,1798609852574,'f15a682859634545933ec9ac7f3d276a',0,0);
INSERT INTO "metrics" VALUES('guide',0.5625,1798609852574,'f15a682859634545933ec9ac7f3d276a',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609852731,'ecd32a73d7e643ca950aee0c2e58739a',0,0);
INSERT INTO "metrics" VALUES('evaluations',1.0,1798609852731,'ecd32a73d7e643ca950aee0c2e58739a',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609852731,'ecd32a73d7e643ca950aee0c2e58739a',0,0);
INSERT INTO "metrics" VALUES('ratio',0.5,1798609852731,'ecd32a73d7e643ca950aee0c2e58739a',0,0);
INSERT INTO "metrics" VALUES('best_so_far',5.05035740949655642673e-01,1798609863480,'ecd32a73d7e643ca950aee0c2e58739a',1,0);
INSERT INTO "metrics" VALUES('best_so_far',5.0138355038860371593e-01,1798609863898,'ecd32a73d7e643ca950aee0c2e58739a',2,0);
INSERT INTO "metrics" VALUES('best_so_far',5.30416185665107814406e-02,1798609891512,'19d47d4946634b89a2345b2eff77f0e0',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',1.0,1798609891512,'19d47d4946634b89a2345b2eff77f0e0',1,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.397456279809221,1798609891512,'19d47d4946634b89a2345b2eff77f0e0',2,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',2.50563768479077908502e-01,1798609891512,'19d47d4946634b89a2345b2eff77f0e0',3,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',1.58177791838025938453e-01,1798609891512,'19d47d4946634b89a2345b2eff77f0e0',5,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.1,1798609891512,'19d47d4946634b89a2345b2eff77f0e0',6,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',7.95624278497661790998e-02,1798609891512,'19d47d4946634b89a2345b2eff77f0e0',81,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',5.30416185665107814406e-02,1798609891512,'19d47d4946634b89a2345b2eff77f0e0',161,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',5.30416185665107814406e-02,1798609891512,'19d47d4946634b89a2345b2eff77f0e0',208,0);
INSERT INTO "metrics" VALUES('ratio',5.30416185665107814406e-02,1798609894015,'c2b610f22c7b4c9b9cb3f3825733c20f',0,0);
INSERT INTO "metrics" VALUES('guide',5.30416185665107814406e-02,1798609894015,'c2b610f22c7b4c9b9cb3f3825733c20f',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609894145,'19d47d4946634b89a2345b2eff77f0e0',0,0);
INSERT INTO "metrics" VALUES('evaluations',208.0,1798609894145,'19d47d4946634b89a2345b2eff77f0e0',0,0);
INSERT INTO "metrics" VALUES('tells_time',1.0,1798609894145,'19d47d4946634b89a2345b2eff77f0e0',0,0);
INSERT INTO "metrics" VALUES('ratio',0.05,1798609894145,'19d47d4946634b89a2345b2eff77f0e0',0,0);
INSERT INTO "metrics" VALUES('best_so_far',5.30416185665107814406e-02,1798609902331,'19d47d4946634b89a2345b2eff77f0e0',1,0);
INSERT INTO "metrics" VALUES('best_so_far',0.05,1798609902702,'19d47d4946634b89a2345b2eff77f0e0',2,0);
INSERT INTO "metrics" VALUES('best_so_far',0.6875,1798609928453,'aceb43baa8d8405a824f684dd3dbc029',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',7.66666666666666718477e-01,1798609928453,'aceb43baa8d8405a824f684dd3dbc029',16,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',0.6875,1798609928453,'aceb43baa8d8405a824f684dd3dbc029',301,0);
INSERT INTO "metrics" VALUES('ratio',6.89409722222222187681e-01,1798609932344,'42b806f32d6b4cbc87daf301b52618eb',0,0);
INSERT INTO "metrics" VALUES('guide',0.6875,1798609932344,'42b806f32d6b4cbc87daf301b52618eb',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609932473,'aceb43baa8d8405a824f684dd3dbc029',0,0);
INSERT INTO "metrics" VALUES('evaluations',301.0,1798609932473,'aceb43baa8d8405a824f684dd3dbc029',0,0);
INSERT INTO "metrics" VALUES('at_least',5.85786437626904854525e-01,1798609932473,'aceb43baa8d8405a824f684dd3dbc029',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609932473,'aceb43baa8d8405a824f684dd3dbc029',0,0);
INSERT INTO "metrics" VALUES('ratio',6.87514666666666607319e-01,1798609932473,'aceb43baa8d8405a824f684dd3dbc029',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.6875,1798609940646,'aceb43baa8d8405a824f684dd3dbc029',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.83333333333333348136e-01,1798609941143,'aceb43baa8d8405a824f684dd3dbc029',2,0);
INSERT INTO "metrics" VALUES('best_so_far',5.26315789473684181309e-01,1798609954126,'9e70a4b647634024aad303999f7e71ea',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',5.26315789473684181309e-01,1798609954126,'9e70a4b647634024aad303999f7e71ea',101,0);
INSERT INTO "metrics" VALUES('bound',5.26315789473684292332e-01,1798609956260,'8d90204b270c448ea60cee6300486d64',0,0);
INSERT INTO "metrics" VALUES('guide',5.26315789473684181309e-01,1798609956260,'8d90204b270c448ea60cee6300486d64',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609956431,'9e70a4b647634024aad303999f7e71ea',0,0);
INSERT INTO "metrics" VALUES('evaluations',101.0,1798609956431,'9e70a4b647634024aad303999f7e71ea',0,0);
INSERT INTO "metrics" VALUES('bound',5.26315789473684292332e-01,1798609956431,'9e70a4b647634024aad303999f7e71ea',0,0);
INSERT INTO "metrics" VALUES('best_so_far',5.26315789473684181309e-01,1798609960398,'9e70a4b647634024aad303999f7e71ea',1,0);
INSERT INTO "metrics" VALUES('best_so_far',5.26315789473684181309e-01,1798609960688,'9e70a4b647634024aad303999f7e71ea',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.84625981649680692697e-01,1798609970276,'2f2d9566709c4d34ba0ed5d5c5db97bc',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',6.84625981649680692697e-01,1798609970276,'2f2d9566709c4d34ba0ed5d5c5db97bc',303,0);
INSERT INTO "metrics" VALUES('ratio',6.84625981649680692697e-01,1798609971638,'e1ac12567bde4cbc993cfd6b5e6523c8',0,0);
INSERT INTO "metrics" VALUES('guide',6.84625981649680692697e-01,1798609971638,'e1ac12567bde4cbc993cfd6b5e6523c8',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609972011,'2f2d9566709c4d34ba0ed5d5c5db97bc',0,0);
INSERT INTO "metrics" VALUES('evaluations',303.0,1798609972011,'2f2d9566709c4d34ba0ed5d5c5db97bc',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609972011,'2f2d9566709c4d34ba0ed5d5c5db97bc',0,0);
INSERT INTO "metrics" VALUES('ratio_of_real_day',8.20424859764888769753e-01,1798609972011,'2f2d9566709c4d34ba0ed5d5c5db97bc',0,0);
INSERT INTO "metrics" VALUES('ratio_of_random_days',8.32900731697475249504e-01,1798609972011,'2f2d9566709c4d34ba0ed5d5c5db97bc',0,0);
INSERT INTO "metrics" VALUES('ratio',6.84625981649680692697e-01,1798609972011,'2f2d9566709c4d34ba0ed5d5c5db97bc',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.79192201061199485323e-01,1798609975100,'2f2d9566709c4d34ba0ed5d5c5db97bc',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.35609627415819389284e-01,1798609975349,'2f2d9566709c4d34ba0ed5d5c5db97bc',2,0);
INSERT INTO "metrics" VALUES('best_so_far',7.76859504132231371009e-01,1798609983779,'d92df771195c4784ab944b35bd1fea74',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',7.76859504132231371009e-01,1798609983779,'d92df771195c4784ab944b35bd1fea74',402,0);
INSERT INTO "metrics" VALUES('ratio',7.76859504132231371009e-01,1798609984534,'403a62ca65034f85be862e55349ab8ea',0,0);
INSERT INTO "metrics" VALUES('guide',7.76859504132231371009e-01,1798609984534,'403a62ca65034f85be862e55349ab8ea',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609984913,'d92df771195c4784ab944b35bd1fea74',0,0);
INSERT INTO "metrics" VALUES('evaluations',402.0,1798609984913,'d92df771195c4784ab944b35bd1fea74',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1798609984913,'d92df771195c4784ab944b35bd1fea74',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609984913,'d92df771195c4784ab944b35bd1fea74',0,0);
INSERT INTO "metrics" VALUES('ratio_of_real_day',9.11764705882352921584e-01,1798609984913,'d92df771195c4784ab944b35bd1fea74',0,0);
INSERT INTO "metrics" VALUES('ratio_of_random_days',9.09847440694019349294e-01,1798609984913,'d92df771195c4784ab944b35bd1fea74',0,0);
INSERT INTO "metrics" VALUES('ratio',7.76859504132231371009e-01,1798609984913,'d92df771195c4784ab944b35bd1fea74',0,0);
INSERT INTO "metrics" VALUES('best_so_far',7.70491803278688491829e-01,1798609988151,'d92df771195c4784ab944b35bd1fea74',1,0);
INSERT INTO "metrics" VALUES('best_so_far',7.70491803278688491829e-01,1798609988357,'d92df771195c4784ab944b35bd1fea74',2,0);
INSERT INTO "metrics" VALUES('best_so_far',9.64285714285714301574e-01,1798609997372,'737febfd06c64ce0939bff7002a636dd',0,0);
INSERT INTO "metrics" VALUES('guide_by_evaluations',9.64285714285714301574e-01,1798609997372,'737febfd06c64ce0939bff7002a636dd',401,0);
INSERT INTO "metrics" VALUES('ratio',9.64285714285714301574e-01,1798609998815,'9b246e0a7d7349ff9be0c4633ea1cc1c',0,0);
INSERT INTO "metrics" VALUES('guide',9.64285714285714301574e-01,1798609998815,'9b246e0a7d7349ff9be0c4633ea1cc1c',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1798609999091,'737febfd06c64ce0939bff7002a636dd',0,0);
INSERT INTO "metrics" VALUES('evaluations',401.0,1798609999091,'737febfd06c64ce0939bff7002a636dd',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1798609999091,'737febfd06c64ce0939bff7002a636dd',0,0);
INSERT INTO "metrics" VALUES('tells_time',0.0,1798609999091,'737febfd06c64ce0939bff7002a636dd',0,0);
INSERT INTO "metrics" VALUES('ratio_of_real_day',9.84126984126984072354e-01,1798609999091,'737febfd06c64ce0939bff7002a636dd',0,0);
INSERT INTO "metrics" VALUES('ratio_of_random_days',9.76912561123087330727e-01,1798609999091,'737febfd06c64ce0939bff7002a636dd',0,0);
INSERT INTO "metrics" VALUES('ratio',9.64285714285714301574e-01,1798609999091,'737febfd06c64ce0939bff7002a636dd',0,0);
INSERT INTO "metrics" VALUES('best_so_far',9.45454545454545436378e-01,1798610002367,'737febfd06c64ce0939bff7002a636dd',1,0);
INSERT INTO "metrics" VALUES('best_so_far',9.45454545454545436378e-01,1798610002568,'737febfd06c64ce0939bff7002a636dd',2,0);
INSERT INTO "metrics" VALUES('rows',13.0,1798610046744,'0b11857ba08c4443be63d92a66dff3a8',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1798610046744,'0b11857ba08c4443be63d92a66dff3a8',0,0);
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
INSERT INTO "params" VALUES('algorithm','history','08ced2a22f524d3484599aa80afae589');
INSERT INTO "params" VALUES('pricing','pricing.json','08ced2a22f524d3484599aa80afae589');
INSERT INTO "params" VALUES('source','optimize','08ced2a22f524d3484599aa80afae589');
INSERT INTO "params" VALUES('grid','4','08ced2a22f524d3484599aa80afae589');
INSERT INTO "params" VALUES('refinement','10','08ced2a22f524d3484599aa80afae589');
INSERT INTO "params" VALUES('paper','false','08ced2a22f524d3484599aa80afae589');
INSERT INTO "params" VALUES('status','optimum','08ced2a22f524d3484599aa80afae589');
INSERT INTO "params" VALUES('algorithm','water-filling','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "params" VALUES('pricing','pricing-with-curve.json','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "params" VALUES('source','optimize','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "params" VALUES('grid','10','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "params" VALUES('refinement','10','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "params" VALUES('paper','false','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "params" VALUES('status','optimum','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "params" VALUES('algorithm','eager','22b680adda87401cbadd574e06377846');
INSERT INTO "params" VALUES('pricing','power:2','22b680adda87401cbadd574e06377846');
INSERT INTO "params" VALUES('source','show','22b680adda87401cbadd574e06377846');
INSERT INTO "params" VALUES('grid','4','22b680adda87401cbadd574e06377846');
INSERT INTO "params" VALUES('refinement','50','22b680adda87401cbadd574e06377846');
INSERT INTO "params" VALUES('algorithm','history','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('pricing','pricing.json','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('source','ladder','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('seed','0','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('sampler','cmaes','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('evaluations_per_trial','20','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('first_trials','1','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('first_workers','1','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('set.k','8','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('set.m','6','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('search_set.k','8','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('search_set.m','6','05114a2818704efc85c95b6227f062b9');
INSERT INTO "params" VALUES('k','8','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('m','6','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('late','0.33285015801508433','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('h.0','0.2400770544585013','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('h.1','0.7313617164907419','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('h.2','0.0','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('h.3','0.40144725817528376','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('h.4','1.0','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('h.5','1.0','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('a.0','0.11876595152344076','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('a.1','0.22176189410762914','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('a.2','0.3207467426945595','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('a.3','0.38707987588250237','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('a.4','0.6921697044600713','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('a.5','0.18186149098257615','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('b.0','0.3211424478572266','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('b.1','0.5552360066352933','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('b.2','0.24608936596085068','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('b.3','0.8012033625921499','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('b.4','1.0','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('b.5','0.9416649808494908','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "params" VALUES('algorithm','ranking','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('source','chain','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('seed','0','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('sampler','cmaes','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('evaluations_per_trial','500','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('first_workers','1','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('set.k','4','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('set.m','3','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('search_set.k','4','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('search_set.m','3','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "params" VALUES('k','4','76be471ede0340939693eff70c7e5ff2');
INSERT INTO "params" VALUES('m','3','76be471ede0340939693eff70c7e5ff2');
INSERT INTO "params" VALUES('algorithm','mine.py:Greedy','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('source','graphs','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('seed','0','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('sampler','tpe','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('evaluations_per_trial','50','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('first_trials','1','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('first_workers','1','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('set.n','6','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('set.seed','0','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('search_set.n','6','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('search_set.seed','0','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "params" VALUES('n','6','9710a425e74243fcb0624a7c345cee25');
INSERT INTO "params" VALUES('seed','220575114','9710a425e74243fcb0624a7c345cee25');
INSERT INTO "params" VALUES('kind','general','9710a425e74243fcb0624a7c345cee25');
INSERT INTO "params" VALUES('density','0.5631233652979636','9710a425e74243fcb0624a7c345cee25');
INSERT INTO "params" VALUES('algorithm','any','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "params" VALUES('source','forked-stages','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "params" VALUES('set.batches','4','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "params" VALUES('algorithm','any','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "params" VALUES('source','h-curve','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "params" VALUES('set.k','3','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "params" VALUES('set.m','2','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "params" VALUES('algorithm','any','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "params" VALUES('source','shell-game','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "params" VALUES('set.batches','4','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "params" VALUES('algorithm','eager','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "params" VALUES('pricing','linear','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "params" VALUES('source','bound.json, adaptive','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "params" VALUES('seed','0','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "params" VALUES('set.unit','100','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "params" VALUES('set.copies','1','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "params" VALUES('set.stages','1','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "params" VALUES('algorithm','eager','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "params" VALUES('pricing','linear','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "params" VALUES('source','instance.json','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "params" VALUES('seed','0','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "params" VALUES('algorithm','ranking','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "params" VALUES('source','instance.json','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "params" VALUES('seed','0','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "params" VALUES('algorithm','mine.py:Greedy','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "params" VALUES('source','graphs, shrunk','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "params" VALUES('seed','1','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "params" VALUES('algorithm','water-filling','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('pricing','optimized','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('source','h-curve','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('seed','0','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('sampler','cmaes','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('evaluations_per_trial','600','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('first_trials','1','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('first_workers','1','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('set.k','2','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('set.m','9','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('search_set.k','2','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('search_set.m','9','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "params" VALUES('k','2','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('m','9','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('curve.0','1.0','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('curve.1','1.0','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('curve.2','1.0','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('curve.3','0.07106492065986747','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('curve.4','0.8305973929779877','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('curve.5','0.261294396441065','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('curve.6','0.7789930024304598','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('curve.7','0.0','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "params" VALUES('algorithm','eager','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('pricing','optimized','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('source','sweep','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('seed','0','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.k','40','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.m','12','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.lives','{"cells": 40, "visitors": [[0.0089167, 40, 10, 40], [0.0219646, 27, 9, 27], [0.023698, 26, 12, 26], [0.0250914, 25, 9, 25], [0.0211308, 24, 8, 24], [0.0047942, 24, 11, 24], [0.0119174, 23, 7, 23], [0.01624, 23, 12, 23], [0.029775, 22, 8, 22], [0.0271221, 21, 11, 21], [0.0222907, 20, 10, 20], [0.0153854, 19, 10, 19], [0.008773, 18, 9, 18], [0.010665, 17, 7, 17], [0.0105117, 16, 6, 16], [0.0036462, 15, 4, 15], [0.0023384, 15, 5, 15], [0.0046106, 14, 5, 14], [0.000742, 13, 3, 13], [0.0024223, 13, 4, 13], [0.0013198, 12, 3, 12], [0.0002474, 11, 2, 11], [0.0001768, 10, 2, 10], [3.21e-05, 9, 1, 9], [3.21e-05, 8, 1, 8], [3.24e-05, 7, 1, 7], [3.55e-05, 6, 1, 6]], "patients": [[0.0073108, 10, 28, 20, 12, 20], [0.0007283, 3, 29, 19, 11, 19], [0.0070459, 6, 29, 19, 11, 19], [0.006238, 10, 28, 19, 12, 19], [0.0054039, 3, 30, 18, 10, 18], [0.0055932, 8, 29, 18, 11, 18], [0.0044699, 11, 28, 18, 12, 18], [0.0067947, 5, 30, 17, 10, 17], [0.0069977, 8, 29, 17, 11, 17], [0.0055705, 9, 28, 17, 12, 17], [0.0088439, 3, 30, 16, 10, 16], [0.009107, 4, 31, 16, 9, 16], [0.007191, 7, 28, 16, 12, 16], [0.0090661, 12, 29, 16, 11, 16], [0.0094216, 8, 30, 15, 10, 15], [0.0097705, 8, 31, 15, 9, 15], [0.0096034, 9, 29, 15, 11, 15], [0.0090078, 11, 32, 15, 8, 15], [0.0090488, 11, 33, 15, 7, 15], [0.0075834, 12, 28, 15, 12, 15], [0.0109813, 7, 31, 14, 9, 14], [0.0103898, 7, 33, 14, 7, 14], [0.0102187, 9, 32, 14, 8, 14], [0.0087194, 9, 34, 14, 6, 14], [0.0105116, 11, 30, 14, 10, 14], [0.0083714, 12, 28, 14, 12, 14], [0.0106508, 12, 29, 14, 11, 14], [0.0114821, 2, 32, 13, 8, 13], [0.0004298, 3, 32, 13, 8, 13], [0.0114174, 4, 29, 13, 11, 13], [0.0104684, 5, 34, 13, 6, 13], [0.0120436, 6, 30, 13, 10, 13], [0.012264, 6, 33, 13, 7, 13], [0.0113283, 7, 35, 13, 5, 13], [0.0007107, 8, 29, 13, 11, 13], [0.0126781, 9, 31, 13, 9, 13], [0.0094867, 11, 28, 13, 12, 13], [0.0200368, 5, 31, 12, 9, 12], [0.0095158, 5, 36, 12, 4, 12], [0.0194472, 9, 30, 12, 10, 12], [0.0106613, 10, 33, 12, 7, 12], [0.0102537, 11, 32, 12, 8, 12], [0.0092223, 11, 34, 12, 6, 12], [0.0101684, 12, 35, 12, 5, 12], [0.0056637, 2, 34, 11, 6, 11], [0.0051994, 5, 37, 11, 3, 11], [0.0063461, 6, 35, 11, 5, 11], [0.0064727, 10, 33, 11, 7, 11], [0.006087, 10, 36, 11, 4, 11], [0.0270556, 11, 32, 11, 8, 11], [0.0042156, 3, 34, 10, 6, 10], [0.0040945, 8, 37, 10, 3, 10], [0.0203247, 10, 33, 10, 7, 10], [0.004775, 10, 35, 10, 5, 10], [0.0046574, 12, 36, 10, 4, 10], [0.0046502, 4, 36, 9, 4, 9], [0.0203144, 8, 34, 9, 6, 9], [0.0047108, 8, 35, 9, 5, 9], [0.0021593, 10, 38, 9, 2, 9], [0.0041739, 11, 37, 9, 3, 9], [0.0081218, 3, 34, 8, 6, 8], [0.0044634, 3, 37, 8, 3, 8], [0.0048771, 6, 35, 8, 5, 8], [0.0058937, 10, 34, 8, 6, 8], [0.0024077, 10, 38, 8, 2, 8], [0.0048716, 12, 36, 8, 4, 8], [0.0152998, 5, 35, 7, 5, 7], [0.0051535, 11, 36, 7, 4, 7], [0.0048155, 11, 37, 7, 3, 7], [0.002704, 11, 38, 7, 2, 7], [0.0041522, 1, 36, 6, 4, 6], [0.0056835, 10, 37, 6, 3, 6], [0.0139569, 12, 36, 6, 4, 6], [0.0033397, 12, 38, 6, 2, 6], [0.0224458, 6, 37, 5, 3, 5], [0.0038808, 10, 38, 5, 2, 5], [0.0013087, 11, 39, 5, 1, 5], [0.0171301, 4, 38, 4, 2, 4], [0.0074013, 9, 38, 4, 2, 4], [0.0016669, 12, 39, 4, 1, 4], [0.0101019, 3, 38, 3, 2, 3], [0.0031033, 4, 39, 3, 1, 3], [0.0070323, 7, 38, 3, 2, 3], [0.0282398, 7, 39, 2, 1, 2], [0.0108828, 4, 39, 1, 1, 1]]}','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.visitors','[[0.0, 0.0]]','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.patients','[[0.0, 0.0]]','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.history','[[0.0, 0.0]]','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.last','[[0.0, 0.0]]','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.bid','[[0.0, 0.0]]','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.partner_history','[[0.0, 0.0]]','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('set.partner_last','[[0.0, 0.0]]','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "params" VALUES('algorithm','batching.py:Batching','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('source','open','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('seed','0','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('sampler','tpe','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('evaluations_per_trial','100','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('first_trials','1','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('first_workers','1','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('set.n','6','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('set.seed','0','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('search_set.n','6','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('search_set.seed','0','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "params" VALUES('n','6','356986ebc8c543daa2c679c7bef0138c');
INSERT INTO "params" VALUES('algorithm','greedy','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('source','trips.csv','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('seed','0','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('sampler','tpe','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('evaluations_per_trial','3000','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('first_trials','1','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('first_workers','1','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('drop','0.1','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('shift','60.0','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('set.windows','1','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('search_set.windows','1','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "params" VALUES('windows','1','e9676a5e4c5e4f92a879235585d7a6ec');
INSERT INTO "params" VALUES('algorithm','eager','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('pricing','optimized','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('source','pattern','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('seed','0','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('sampler','tpe','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('evaluations_per_trial','50','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('first_trials','1','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('first_workers','1','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('set.m','15625','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('search_set.m','24','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "params" VALUES('period','{"stays": [[-1.6101512908935547, 2.7654924392700195], [0.27837181091308594, 0.6996145248413086], [0.31739139556884766, 2.478992462158203], [0.8750629425048828, 0.46262264251708984], [1.8956470489501953, 2.935853958129883], [0.40352916717529297, 1.684494972229004], [-0.5388927459716797, 2.0226545333862305], [0.5168390274047852, 0.886474609375], [-0.03732013702392578, 1.182952880859375], [0.9151706695556641, 0.5297298431396484]], "edges": [[0, 1, 0], [0, 3, -2], [1, 3, -1], [1, 5, 0], [2, 3, 0], [4, 5, 0], [5, 8, 0], [6, 7, 0], [6, 8, 0], [8, 9, 0]]}','2fdc32908b0e4a488bc744a460e3a748');
INSERT INTO "params" VALUES('m','120','2fdc32908b0e4a488bc744a460e3a748');
INSERT INTO "params" VALUES('algorithm','any','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "params" VALUES('source','tree','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "params" VALUES('seed','0','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "params" VALUES('sampler','tpe','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "params" VALUES('evaluations_per_trial','50','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "params" VALUES('first_trials','1','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "params" VALUES('first_workers','1','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "params" VALUES('tree','{"stories": [[[0, []], [1, [[0, 1.0]]], [0, null], [2, [[1, 10.0]]], [1, null], [2, null]], [[0, []], [1, [[0, 1.0]]], [0, null], [1, null]]]}','28a6675f0f1e4dcfa8abc8f427ff9751');
INSERT INTO "params" VALUES('algorithm','eager','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "params" VALUES('pricing','pricing-equal-waits.json','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "params" VALUES('source','optimize','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "params" VALUES('grid','4','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "params" VALUES('refinement','10','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "params" VALUES('paper','false','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "params" VALUES('status','local','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "params" VALUES('algorithm','any','7091a12269d14ab58c6962293a04d626');
INSERT INTO "params" VALUES('source','bound.json','7091a12269d14ab58c6962293a04d626');
INSERT INTO "params" VALUES('algorithm','eager','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "params" VALUES('pricing','linear','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "params" VALUES('source','compare','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "params" VALUES('grid','1','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "params" VALUES('refinement','4096','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "params" VALUES('algorithm','eager','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('pricing','linear','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('source','sweep','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('seed','0','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.k','8','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.m','6','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.lives','{"cells": 40, "visitors": [[0.0545975, 40, 5, 40], [0.0420498, 40, 10, 40], [0.0389387, 40, 11, 40], [0.0360917, 40, 12, 40], [0.0491666, 40, 17, 40], [0.0326057, 40, 18, 40], [0.0345629, 40, 19, 40], [0.030914, 40, 20, 40], [0.0112057, 39, 21, 39], [0.0114894, 38, 21, 38], [0.0028268, 37, 21, 37], [0.0069055, 37, 22, 37], [0.0145448, 18, 18, 18], [0.017275, 17, 16, 17], [0.0149709, 16, 13, 16], [0.0139074, 15, 13, 15], [0.0112392, 14, 11, 14], [0.009954, 13, 10, 13], [0.0069969, 12, 8, 12], [0.0055727, 11, 7, 11], [0.004078, 10, 6, 10], [0.0010886, 9, 4, 9]], "patients": [[0.0009529, 7, 22, 18, 18, 18], [0.0015104, 7, 23, 17, 17, 17], [0.0037186, 12, 25, 16, 15, 16], [0.001699, 18, 24, 16, 16, 16], [0.0042205, 7, 26, 15, 14, 15], [0.0019213, 21, 25, 15, 15, 15], [0.0048312, 9, 27, 14, 13, 14], [0.0051227, 12, 28, 14, 12, 14], [0.0021856, 17, 26, 14, 14, 14], [0.0025085, 5, 27, 13, 13, 13], [0.0059053, 7, 29, 13, 11, 13], [0.0055682, 8, 28, 13, 12, 13], [0.0072246, 6, 31, 12, 9, 12], [0.0029001, 7, 28, 12, 12, 12], [0.0064677, 10, 29, 12, 11, 12], [0.006879, 10, 30, 12, 10, 12], [0.0080746, 9, 31, 11, 9, 11], [0.0084334, 9, 32, 11, 8, 11], [0.0076031, 14, 30, 11, 10, 11], [0.0033809, 16, 29, 11, 11, 11], [0.0090245, 9, 31, 10, 9, 10], [0.009941, 14, 33, 10, 7, 10], [0.0095579, 16, 32, 10, 8, 10], [0.0039916, 21, 30, 10, 10, 10], [0.0047629, 7, 31, 9, 9, 9], [0.0126902, 8, 35, 9, 5, 9], [0.0118279, 11, 34, 9, 6, 9], [0.0114704, 19, 33, 9, 7, 9], [0.0108323, 20, 32, 9, 8, 9], [0.0057546, 7, 32, 8, 8, 8], [0.0139784, 12, 34, 8, 6, 8], [0.0125962, 13, 36, 8, 4, 8], [0.0132351, 15, 33, 8, 7, 8], [0.0155103, 16, 35, 8, 5, 8], [0.0070902, 7, 33, 7, 7, 7], [0.0165199, 7, 34, 7, 6, 7], [0.018957, 9, 35, 7, 5, 7], [0.0161952, 13, 36, 7, 4, 7], [0.0089483, 4, 34, 6, 6, 6], [0.0208223, 8, 36, 6, 4, 6], [0.0231697, 14, 35, 6, 5, 6], [0.0449763, 6, 36, 5, 4, 5], [0.0277354, 15, 37, 4, 3, 4], [0.0046226, 8, 37, 3, 3, 3], [0.03405, 4, 40, 0, 0, 0], [0.0087744, 6, 40, 0, 0, 0], [0.0094269, 7, 40, 0, 0, 0], [0.0125504, 8, 40, 0, 0, 0], [0.0120885, 9, 40, 0, 0, 0], [0.0027208, 13, 40, 0, 0, 0], [0.0162634, 14, 40, 0, 0, 0], [0.0129491, 15, 40, 0, 0, 0], [0.0086433, 16, 40, 0, 0, 0], [0.0062335, 21, 40, 0, 0, 0]]}','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.visitors','[[0.0, 0.0]]','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.patients','[[0.0, 0.0]]','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.history','[[0.0, 0.0]]','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.last','[[0.0, 0.0]]','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.bid','[[0.0, 0.0]]','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.partner_history','[[0.0, 0.0]]','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('set.partner_last','[[0.0, 0.0]]','37694595ca8341ccac393eea80474f18');
INSERT INTO "params" VALUES('algorithm','eager','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('pricing','linear','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('source','ladder','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('seed','0','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('sampler','cmaes','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('evaluations_per_trial','5','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('first_trials','1','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('first_workers','1','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('set.k','8','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('set.m','6','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('search_set.k','8','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('search_set.m','6','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "params" VALUES('k','8','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('m','6','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('late','0.33285015801508433','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('h.0','0.2400770544585013','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('h.1','0.7313617164907419','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('h.2','0.0','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('h.3','0.40144725817528376','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('h.4','1.0','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('h.5','1.0','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('a.0','0.11876595152344076','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('a.1','0.22176189410762914','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('a.2','0.3207467426945595','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('a.3','0.38707987588250237','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('a.4','0.6921697044600713','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('a.5','0.18186149098257615','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('b.0','0.3211424478572266','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('b.1','0.5552360066352933','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('b.2','0.24608936596085068','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('b.3','0.8012033625921499','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('b.4','1.0','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('b.5','0.9416649808494908','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "params" VALUES('algorithm','eager','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "params" VALUES('source','compare','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "params" VALUES('source','campaign','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "params" VALUES('algorithm','eager','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('pricing','linear','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('source','triangle-stages','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('seed','0','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('sampler','tpe','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('evaluations_per_trial','10','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('first_trials','2','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('set.n','600','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('set.stages','1000','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('search_set.n','500','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('search_set.stages','9','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "params" VALUES('n','500','51f2ef1082fa4a528594662161fcb225');
INSERT INTO "params" VALUES('stages','9','51f2ef1082fa4a528594662161fcb225');
INSERT INTO "params" VALUES('order','CBD','51f2ef1082fa4a528594662161fcb225');
INSERT INTO "params" VALUES('alpha','0.4821435957026481','51f2ef1082fa4a528594662161fcb225');
INSERT INTO "params" VALUES('n','500','144e695dc9054b6394057867e1897930');
INSERT INTO "params" VALUES('stages','9','144e695dc9054b6394057867e1897930');
INSERT INTO "params" VALUES('order','DCB','144e695dc9054b6394057867e1897930');
INSERT INTO "params" VALUES('alpha','0.5605429228267459','144e695dc9054b6394057867e1897930');
INSERT INTO "params" VALUES('source','campaign','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "params" VALUES('algorithm','any','2e854e957a5c494bb5727029f969400c');
INSERT INTO "params" VALUES('source','triangle-stages','2e854e957a5c494bb5727029f969400c');
INSERT INTO "params" VALUES('seed','0','2e854e957a5c494bb5727029f969400c');
INSERT INTO "params" VALUES('sampler','cmaes','2e854e957a5c494bb5727029f969400c');
INSERT INTO "params" VALUES('evaluations_per_trial','10','2e854e957a5c494bb5727029f969400c');
INSERT INTO "params" VALUES('first_trials','2','2e854e957a5c494bb5727029f969400c');
INSERT INTO "params" VALUES('set.batches','5000','2e854e957a5c494bb5727029f969400c');
INSERT INTO "params" VALUES('search_set.batches','16','2e854e957a5c494bb5727029f969400c');
INSERT INTO "params" VALUES('batches','16','27707cc7856a4a88a0a50cbf3ca0edd5');
INSERT INTO "params" VALUES('alpha','0.44122254712433034','27707cc7856a4a88a0a50cbf3ca0edd5');
INSERT INTO "params" VALUES('batches','16','66f4c8744a7b488690140114b8fda596');
INSERT INTO "params" VALUES('alpha','0.38546238995292703','66f4c8744a7b488690140114b8fda596');
INSERT INTO "params" VALUES('algorithm','eager','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('pricing','optimized','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('source','ladder','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('seed','3','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('sampler','cmaes','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('evaluations_per_trial','300','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('first_trials','1','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('first_workers','1','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('set.k','16','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('set.m','8','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('search_set.k','16','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('search_set.m','8','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "params" VALUES('k','16','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('m','8','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('late','0.2726372033507812','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('h.0','0.519754516504181','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('h.1','0.9813056305016363','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('h.2','0.9989004995926216','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('h.3','1.0','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('h.4','1.0','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('h.5','0.867667710200072','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('a.0','0.28232639568865003','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('a.1','0.44140793178991866','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('a.2','0.8201826442142086','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('a.3','0.5951653066306145','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('a.4','0.8380614141238165','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('a.5','0.8321847994120712','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('b.0','0.22113314377466736','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('b.1','0.2369695122575456','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('b.2','0.39052417402784906','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('b.3','0.8495690189627696','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('b.4','0.0','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('b.5','0.8751937526019153','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "params" VALUES('algorithm','any','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "params" VALUES('source','shell-game','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "params" VALUES('seed','0','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "params" VALUES('sampler','qmc','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "params" VALUES('evaluations_per_trial','10','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "params" VALUES('first_trials','1','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "params" VALUES('first_workers','1','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "params" VALUES('set.batches','32','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "params" VALUES('search_set.batches','16','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "params" VALUES('batches','16','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "params" VALUES('pools','2','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "params" VALUES('hit','1','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "params" VALUES('d','0.3369133426964211','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "params" VALUES('c','0.32318667227774805','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "params" VALUES('r','0.6184726093655812','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "params" VALUES('algorithm','mine.py:Halves','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "params" VALUES('source','all','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "params" VALUES('seed','0','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "params" VALUES('sampler','tpe','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "params" VALUES('evaluations_per_trial','100','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "params" VALUES('paces','{"open": {"search_scale": {"n": 1200, "seed": 0}, "final_scale": {"n": 1200, "seed": 0}, "evaluations": 100}, "adaptive": {"search_scale": {"unit": 15, "stages": 6}, "final_scale": {"unit": 15, "stages": 25}, "evaluations": 100}, "h-curve": {"search_scale": {"k": 16, "m": 7}, "final_scale": {"k": 31, "m": 62}, "evaluations": 100}, "triangle-stages": {"search_scale": {"n": 21, "stages": 7}, "final_scale": {"n": 32, "stages": 64}, "evaluations": 100}, "ladder": {"search_scale": {"k": 16, "m": 7}, "final_scale": {"k": 30, "m": 60}, "evaluations": 100}, "wide-ladder": {"search_scale": {"k": 16, "m": 7}, "final_scale": {"k": 30, "m": 60}, "evaluations": 100}, "sweep": {"search_scale": {"k": 16, "m": 14}, "final_scale": {"k": 72, "m": 18}, "evaluations": 100}, "layers": {"search_scale": {"last": 27}, "final_scale": {"last": 140}, "evaluations": 100}, "chain": {"search_scale": {"k": 20, "m": 7}, "final_scale": {"k": 33, "m": 66}, "evaluations": 100}, "triangle": {"search_scale": {"n": 64}, "final_scale": {"n": 419}, "evaluations": 100}, "pattern": {"search_scale": {"m": 24}, "final_scale": {"m": 1000}, "evaluations": 100}, "graphs": {"search_scale": {"n": 12, "seed": 0}, "final_scale": {"n": 12, "seed": 0}, "evaluations": 100}}','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "params" VALUES('first_trials','1','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "params" VALUES('first_time','8.0','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "params" VALUES('first_workers','1','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "params" VALUES('n','5','f15a682859634545933ec9ac7f3d276a');
INSERT INTO "params" VALUES('algorithm','batching.py:Batching','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('source','open','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('seed','0','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('sampler','tpe','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('evaluations_per_trial','200','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('first_trials','1','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('first_workers','1','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('set.n','12','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('set.seed','0','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('search_set.n','12','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('search_set.seed','0','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "params" VALUES('n','11','c2b610f22c7b4c9b9cb3f3825733c20f');
INSERT INTO "params" VALUES('algorithm','water-filling','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('pricing','optimized','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('source','pattern','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('seed','0','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('sampler','tpe','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('evaluations_per_trial','300','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('first_trials','1','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('first_workers','1','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('set.m','15625','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('search_set.m','24','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "params" VALUES('period','{"stays": [[-2.128293991088867, 3.0], [0.3665962219238281, 0.9239301681518555], [1.1250925064086914, 0.07123279571533203], [0.16629409790039062, 1.1453886032104492], [1.884495735168457, 1.0300312042236328], [0.8715057373046875, 2.1454763412475586], [-0.49190807342529297, 1.7535181045532227], [0.14898300170898438, 3.0]], "edges": [[0, 1, 0], [0, 2, -1], [0, 5, 0], [2, 3, 0], [4, 4, 1], [4, 5, 0], [6, 6, 1], [6, 7, 0]]}','42b806f32d6b4cbc87daf301b52618eb');
INSERT INTO "params" VALUES('m','120','42b806f32d6b4cbc87daf301b52618eb');
INSERT INTO "params" VALUES('algorithm','any','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "params" VALUES('source','tree','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "params" VALUES('seed','0','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "params" VALUES('sampler','tpe','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "params" VALUES('evaluations_per_trial','100','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "params" VALUES('first_trials','1','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "params" VALUES('first_workers','1','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "params" VALUES('tree','{"stories": [[[0, []], [1, [[0, 1.0]]], [0, null], [2, [[1, 10.0]]], [1, null], [2, null]], [[0, []], [1, [[0, 1.0]]], [0, null], [1, null]]]}','8d90204b270c448ea60cee6300486d64');
INSERT INTO "params" VALUES('algorithm','greedy','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('source','trips.csv','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('seed','0','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('sampler','tpe','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('evaluations_per_trial','300','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('first_trials','1','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('first_workers','1','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('drop','0.1','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('shift','60.0','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('set.windows','1','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('search_set.windows','1','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "params" VALUES('windows','1','e1ac12567bde4cbc993cfd6b5e6523c8');
INSERT INTO "params" VALUES('algorithm','greedy','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('source','deliveries.csv','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('seed','0','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('sampler','tpe','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('evaluations_per_trial','400','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('first_trials','1','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('first_workers','1','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('drop','0.1','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('shift','0.0','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('set.windows','1','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('search_set.windows','1','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "params" VALUES('windows','1','403a62ca65034f85be862e55349ab8ea');
INSERT INTO "params" VALUES('algorithm','greedy','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('source','graph.csv','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('seed','0','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('sampler','tpe','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('evaluations_per_trial','400','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('first_trials','1','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('first_workers','1','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('drop','0.1','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('shift','0.0','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('set.windows','1','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('search_set.windows','1','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "params" VALUES('windows','1','9b246e0a7d7349ff9be0c4633ea1cc1c');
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
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('08ced2a22f524d3484599aa80afae589','optimize: history with pricing.json','UNKNOWN','','','unknown','FINISHED',1798609408488,1798609408561,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/08ced2a22f524d3484599aa80afae589/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6d49db0638fd4b0b901cb6c284605244','optimize: water-filling with pricing-with-curve.json','UNKNOWN','','','unknown','FINISHED',1798609415081,1798609415157,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/6d49db0638fd4b0b901cb6c284605244/artifacts',1,NULL);
INSERT INTO "runs" VALUES('22b680adda87401cbadd574e06377846','show: eager with power:2','UNKNOWN','','','unknown','FINISHED',1798609433241,1798609433309,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/22b680adda87401cbadd574e06377846/artifacts',1,NULL);
INSERT INTO "runs" VALUES('05114a2818704efc85c95b6227f062b9','history-pricing-on-ladder-dec30-1902','UNKNOWN','','','unknown','FINISHED',1798609439769,1798609447939,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/05114a2818704efc85c95b6227f062b9/artifacts',2,NULL);
INSERT INTO "runs" VALUES('afdc5833bfdd451092e684d4e217669a','trial 0','UNKNOWN','','','unknown','FINISHED',1798609443998,1798609444049,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/afdc5833bfdd451092e684d4e217669a/artifacts',2,NULL);
INSERT INTO "runs" VALUES('3f33801c26f14906b8190e4e513a598d','ranking-on-chain-dec30-9a8e','UNKNOWN','','','unknown','FINISHED',1798609454244,1798609456834,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/3f33801c26f14906b8190e4e513a598d/artifacts',2,NULL);
INSERT INTO "runs" VALUES('76be471ede0340939693eff70c7e5ff2','trial 0','UNKNOWN','','','unknown','FINISHED',1798609456733,1798609456759,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/76be471ede0340939693eff70c7e5ff2/artifacts',2,NULL);
INSERT INTO "runs" VALUES('d8a89d0dd8b0422ea4f346f701a3b460','Greedy-on-graphs-dec30-ae69','UNKNOWN','','','unknown','FINISHED',1798609464264,1798609465676,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/d8a89d0dd8b0422ea4f346f701a3b460/artifacts',2,NULL);
INSERT INTO "runs" VALUES('9710a425e74243fcb0624a7c345cee25','trial 0','UNKNOWN','','','unknown','FINISHED',1798609465567,1798609465593,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/9710a425e74243fcb0624a7c345cee25/artifacts',2,NULL);
INSERT INTO "runs" VALUES('478cfd55cf734b5a8d48d3b30d3a4d94','bound: forked-stages','UNKNOWN','','','unknown','FINISHED',1798609472293,1798609472364,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/478cfd55cf734b5a8d48d3b30d3a4d94/artifacts',3,NULL);
INSERT INTO "runs" VALUES('11f8fc3b4afb4ee48413d5c618d55dd0','bound: h-curve','UNKNOWN','','','unknown','FINISHED',1798609479266,1798609479343,'','active','file:///the-frozen-folder/mlruns/artifacts/blind-bound/11f8fc3b4afb4ee48413d5c618d55dd0/artifacts',4,NULL);
INSERT INTO "runs" VALUES('25cfd47c54d949558bbfa7aa791f16d2','bound: shell-game','UNKNOWN','','','unknown','FINISHED',1798609485363,1798609485432,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/25cfd47c54d949558bbfa7aa791f16d2/artifacts',3,NULL);
INSERT INTO "runs" VALUES('01d8a7cf6e4f4dfcbf379771c66cc241','run: eager with linear on bound.json, adaptive','UNKNOWN','','','unknown','FINISHED',1798609492244,1798609492305,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/01d8a7cf6e4f4dfcbf379771c66cc241/artifacts',2,NULL);
INSERT INTO "runs" VALUES('5c5b307d45b9430c9c99dd6d98e29a4f','run: eager with linear on instance.json','UNKNOWN','','','unknown','FINISHED',1798609498953,1798609499024,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/5c5b307d45b9430c9c99dd6d98e29a4f/artifacts',2,NULL);
INSERT INTO "runs" VALUES('ec02cfe95fd94c3383fb9415fbf16a23','run: ranking on instance.json','UNKNOWN','','','unknown','FINISHED',1798609499057,1798609499105,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/ec02cfe95fd94c3383fb9415fbf16a23/artifacts',2,NULL);
INSERT INTO "runs" VALUES('ffcac4a07206444880efb5274ccd12e2','shrink: mine.py:Greedy on graphs, shrunk','UNKNOWN','','','unknown','FINISHED',1798609509055,1798609509130,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/ffcac4a07206444880efb5274ccd12e2/artifacts',2,NULL);
INSERT INTO "runs" VALUES('6a12f8c9b0ce4c119fc2e4ca4a9ef6ed','water-filling-on-h-curve-dec30-a2bb','UNKNOWN','','','unknown','FINISHED',1798609520785,1798609522578,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/6a12f8c9b0ce4c119fc2e4ca4a9ef6ed/artifacts',2,NULL);
INSERT INTO "runs" VALUES('54abf2df20c5452ab6f06802fbb33080','trial 0','UNKNOWN','','','unknown','FINISHED',1798609522459,1798609522493,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/54abf2df20c5452ab6f06802fbb33080/artifacts',2,NULL);
INSERT INTO "runs" VALUES('49983ab2811b4897a9a8d8cb957a8a74','run: eager with optimized on sweep','UNKNOWN','','','unknown','FINISHED',1798609530046,1798609530116,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/49983ab2811b4897a9a8d8cb957a8a74/artifacts',2,NULL);
INSERT INTO "runs" VALUES('1735440addfa407c8e7f1e24ac2a65aa','Batching-on-open-dec30-c2df','UNKNOWN','','','unknown','FINISHED',1798609537143,1798609538566,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/1735440addfa407c8e7f1e24ac2a65aa/artifacts',2,NULL);
INSERT INTO "runs" VALUES('356986ebc8c543daa2c679c7bef0138c','trial 0','UNKNOWN','','','unknown','FINISHED',1798609538450,1798609538478,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/356986ebc8c543daa2c679c7bef0138c/artifacts',2,NULL);
INSERT INTO "runs" VALUES('95f1517b46fe42c6b525992d0256ff3f','greedy-on-trips-dec30-bfb8','UNKNOWN','','','unknown','FINISHED',1798609546346,1798609551121,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/95f1517b46fe42c6b525992d0256ff3f/artifacts',2,NULL);
INSERT INTO "runs" VALUES('e9676a5e4c5e4f92a879235585d7a6ec','trial 0','UNKNOWN','','','unknown','FINISHED',1798609550766,1798609550792,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/e9676a5e4c5e4f92a879235585d7a6ec/artifacts',2,NULL);
INSERT INTO "runs" VALUES('9ceb03d5b78a4fe3bd36c6822fc61565','eager-optimized-on-pattern-dec30-5ce5','UNKNOWN','','','unknown','FINISHED',1798609563513,1798609564042,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/9ceb03d5b78a4fe3bd36c6822fc61565/artifacts',2,NULL);
INSERT INTO "runs" VALUES('2fdc32908b0e4a488bc744a460e3a748','trial 0','UNKNOWN','','','unknown','FINISHED',1798609563901,1798609563930,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/2fdc32908b0e4a488bc744a460e3a748/artifacts',2,NULL);
INSERT INTO "runs" VALUES('b7d9b857a8374e01a52fb8ce264ba9e6','any-on-tree-dec30-b957','UNKNOWN','','','unknown','FINISHED',1798609576443,1798609576889,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/b7d9b857a8374e01a52fb8ce264ba9e6/artifacts',3,NULL);
INSERT INTO "runs" VALUES('28a6675f0f1e4dcfa8abc8f427ff9751','trial 0','UNKNOWN','','','unknown','FINISHED',1798609576777,1798609576805,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/28a6675f0f1e4dcfa8abc8f427ff9751/artifacts',3,NULL);
INSERT INTO "runs" VALUES('b751f3c23b2a4cac9f3bb0b64a77ed61','optimize: eager with pricing-equal-waits.json','UNKNOWN','','','unknown','FINISHED',1798609586683,1798609586788,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/b751f3c23b2a4cac9f3bb0b64a77ed61/artifacts',1,NULL);
INSERT INTO "runs" VALUES('7091a12269d14ab58c6962293a04d626','verify: bound.json','UNKNOWN','','','unknown','FINISHED',1798609593962,1798609594034,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/7091a12269d14ab58c6962293a04d626/artifacts',3,NULL);
INSERT INTO "runs" VALUES('4f000470a9f84525a3d32399ebf480c7','compare: eager with linear','UNKNOWN','','','unknown','FINISHED',1798609616601,1798609616742,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/4f000470a9f84525a3d32399ebf480c7/artifacts',1,NULL);
INSERT INTO "runs" VALUES('37694595ca8341ccac393eea80474f18','compare: eager with linear on sweep','UNKNOWN','','','unknown','FINISHED',1798609616783,1798609616862,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/37694595ca8341ccac393eea80474f18/artifacts',2,NULL);
INSERT INTO "runs" VALUES('4e5776a4a4ff4a65ad919c5aa15843b4','eager-linear-on-ladder-dec30-3751','UNKNOWN','','','unknown','FINISHED',1798609617162,1798609621772,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/4e5776a4a4ff4a65ad919c5aa15843b4/artifacts',2,NULL);
INSERT INTO "runs" VALUES('e3c1ba2419274d49a1306a3c60675c4e','trial 0','UNKNOWN','','','unknown','FINISHED',1798609619622,1798609619660,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/e3c1ba2419274d49a1306a3c60675c4e/artifacts',2,NULL);
INSERT INTO "runs" VALUES('a174c59fc0244a1bb3caf3d9cfa21e46','compare: eager with linear','UNKNOWN','','','unknown','FINISHED',1798609622176,1798609622255,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/a174c59fc0244a1bb3caf3d9cfa21e46/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c077da3029f54216ac53e749aaab2f95','plan','UNKNOWN','','','unknown','FINISHED',1798609632301,1798609651566,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/c077da3029f54216ac53e749aaab2f95/artifacts',2,NULL);
INSERT INTO "runs" VALUES('2f12c542c9d04be3b06d4ee536d7c0bc','plan-eager-linear-on-triangle-stages-seed0','UNKNOWN','','','unknown','FINISHED',1798609632404,1798609648511,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/2f12c542c9d04be3b06d4ee536d7c0bc/artifacts',2,NULL);
INSERT INTO "runs" VALUES('51f2ef1082fa4a528594662161fcb225','trial 1','UNKNOWN','','','unknown','FINISHED',1798609639785,1798609639825,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/51f2ef1082fa4a528594662161fcb225/artifacts',2,NULL);
INSERT INTO "runs" VALUES('144e695dc9054b6394057867e1897930','trial 0','UNKNOWN','','','unknown','FINISHED',1798609639837,1798609639874,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/144e695dc9054b6394057867e1897930/artifacts',2,NULL);
INSERT INTO "runs" VALUES('37acee549ab54efdb4a86ecc958fd102','plan','UNKNOWN','','','unknown','FINISHED',1798609639952,1798609651589,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/37acee549ab54efdb4a86ecc958fd102/artifacts',3,NULL);
INSERT INTO "runs" VALUES('2e854e957a5c494bb5727029f969400c','plan-any-on-triangle-stages-seed0','UNKNOWN','','','unknown','FINISHED',1798609640024,1798609651490,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/2e854e957a5c494bb5727029f969400c/artifacts',3,NULL);
INSERT INTO "runs" VALUES('27707cc7856a4a88a0a50cbf3ca0edd5','trial 0','UNKNOWN','','','unknown','FINISHED',1798609648928,1798609648964,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/27707cc7856a4a88a0a50cbf3ca0edd5/artifacts',3,NULL);
INSERT INTO "runs" VALUES('66f4c8744a7b488690140114b8fda596','trial 1','UNKNOWN','','','unknown','FINISHED',1798609649042,1798609649079,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/66f4c8744a7b488690140114b8fda596/artifacts',3,NULL);
INSERT INTO "runs" VALUES('71f2a7d60d3742b3881e4b3e0755458f','attack','UNKNOWN','','','unknown','KILLED',1798609778510,1798609790679,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/71f2a7d60d3742b3881e4b3e0755458f/artifacts',2,NULL);
INSERT INTO "runs" VALUES('e703b66b5aa44b86baf3d5652b9ae980','trial 0','UNKNOWN','','','unknown','FINISHED',1798609779686,1798609779726,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/e703b66b5aa44b86baf3d5652b9ae980/artifacts',2,NULL);
INSERT INTO "runs" VALUES('60eb70d0aafa4bdda7366fa887203737','bound','UNKNOWN','','','unknown','KILLED',1798609815907,1798609827769,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/60eb70d0aafa4bdda7366fa887203737/artifacts',3,NULL);
INSERT INTO "runs" VALUES('25742397dc0c477b8a800d7c048b7da9','trial 0','UNKNOWN','','','unknown','FINISHED',1798609816447,1798609816486,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/25742397dc0c477b8a800d7c048b7da9/artifacts',3,NULL);
INSERT INTO "runs" VALUES('ecd32a73d7e643ca950aee0c2e58739a','own-algorithm','UNKNOWN','','','unknown','KILLED',1798609852111,1798609864591,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/ecd32a73d7e643ca950aee0c2e58739a/artifacts',2,NULL);
INSERT INTO "runs" VALUES('f15a682859634545933ec9ac7f3d276a','trial 0','UNKNOWN','','','unknown','FINISHED',1798609852583,1798609852622,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/f15a682859634545933ec9ac7f3d276a/artifacts',2,NULL);
INSERT INTO "runs" VALUES('19d47d4946634b89a2345b2eff77f0e0','weighted','UNKNOWN','','','unknown','KILLED',1798609892721,1798609904455,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/19d47d4946634b89a2345b2eff77f0e0/artifacts',2,NULL);
INSERT INTO "runs" VALUES('c2b610f22c7b4c9b9cb3f3825733c20f','trial 0','UNKNOWN','','','unknown','FINISHED',1798609894021,1798609894054,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/c2b610f22c7b4c9b9cb3f3825733c20f/artifacts',2,NULL);
INSERT INTO "runs" VALUES('aceb43baa8d8405a824f684dd3dbc029','pattern','UNKNOWN','','','unknown','KILLED',1798609931847,1798609942718,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/aceb43baa8d8405a824f684dd3dbc029/artifacts',2,NULL);
INSERT INTO "runs" VALUES('42b806f32d6b4cbc87daf301b52618eb','trial 0','UNKNOWN','','','unknown','FINISHED',1798609932351,1798609932388,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/42b806f32d6b4cbc87daf301b52618eb/artifacts',2,NULL);
INSERT INTO "runs" VALUES('9e70a4b647634024aad303999f7e71ea','set','UNKNOWN','','','unknown','KILLED',1798609955933,1798609961806,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/9e70a4b647634024aad303999f7e71ea/artifacts',3,NULL);
INSERT INTO "runs" VALUES('8d90204b270c448ea60cee6300486d64','trial 0','UNKNOWN','','','unknown','FINISHED',1798609956265,1798609956312,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/8d90204b270c448ea60cee6300486d64/artifacts',3,NULL);
INSERT INTO "runs" VALUES('2f2d9566709c4d34ba0ed5d5c5db97bc','day','UNKNOWN','','','unknown','KILLED',1798609971220,1798609975442,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/2f2d9566709c4d34ba0ed5d5c5db97bc/artifacts',2,NULL);
INSERT INTO "runs" VALUES('e1ac12567bde4cbc993cfd6b5e6523c8','trial 0','UNKNOWN','','','unknown','FINISHED',1798609971647,1798609971689,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/e1ac12567bde4cbc993cfd6b5e6523c8/artifacts',2,NULL);
INSERT INTO "runs" VALUES('d92df771195c4784ab944b35bd1fea74','day-beside-time','UNKNOWN','','','unknown','KILLED',1798609983823,1798609988476,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/d92df771195c4784ab944b35bd1fea74/artifacts',2,NULL);
INSERT INTO "runs" VALUES('403a62ca65034f85be862e55349ab8ea','trial 0','UNKNOWN','','','unknown','FINISHED',1798609984539,1798609984569,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/403a62ca65034f85be862e55349ab8ea/artifacts',2,NULL);
INSERT INTO "runs" VALUES('737febfd06c64ce0939bff7002a636dd','day-of-graph','UNKNOWN','','','unknown','KILLED',1798609998523,1798610002739,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/737febfd06c64ce0939bff7002a636dd/artifacts',2,NULL);
INSERT INTO "runs" VALUES('9b246e0a7d7349ff9be0c4633ea1cc1c','trial 0','UNKNOWN','','','unknown','FINISHED',1798609998820,1798609998848,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/9b246e0a7d7349ff9be0c4633ea1cc1c/artifacts',2,NULL);
INSERT INTO "runs" VALUES('0b11857ba08c4443be63d92a66dff3a8','reproduce','UNKNOWN','','','unknown','FINISHED',1798610046700,1798610046758,'','active','file:///the-frozen-folder/mlruns/artifacts/reproduction/0b11857ba08c4443be63d92a66dff3a8/artifacts',5,NULL);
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
INSERT INTO "tags" VALUES('claim','guarantee','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('algorithm','history','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('pricing','pricing.json','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('variant','1d8c36ecc17b','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('source','optimize','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.python','3.11.2','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.numba','0.68.1','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.ray','2.61.0','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('mlflow.runName','optimize: history with pricing.json','08ced2a22f524d3484599aa80afae589');
INSERT INTO "tags" VALUES('claim','guarantee','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('algorithm','water-filling','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('pricing','pricing-with-curve.json','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('source','optimize','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.python','3.11.2','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.numba','0.68.1','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.ray','2.61.0','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('mlflow.runName','optimize: water-filling with pricing-with-curve.json','6d49db0638fd4b0b901cb6c284605244');
INSERT INTO "tags" VALUES('claim','guarantee','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('algorithm','eager','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('pricing','power:2','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('variant','949e62cbbd87','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('source','show','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.python','3.11.2','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.numba','0.68.1','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.ray','2.61.0','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('mlflow.runName','show: eager with power:2','22b680adda87401cbadd574e06377846');
INSERT INTO "tags" VALUES('claim','attack','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('algorithm','history','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('pricing','pricing.json','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('variant','1d8c36ecc17b','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('source','ladder','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('key','1afda41019fc2bcbc6ee2c2311f9786e','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.python','3.11.2','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.numba','0.68.1','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.ray','2.61.0','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('mlflow.runName','history-pricing-on-ladder-dec30-1902','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('mlflow.parentRunId','05114a2818704efc85c95b6227f062b9','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "tags" VALUES('trial_of','05114a2818704efc85c95b6227f062b9','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "tags" VALUES('trial','0','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "tags" VALUES('source','ladder','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','afdc5833bfdd451092e684d4e217669a');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=05114a2818704efc85c95b6227f062b9&compareRunsMode=CHART)','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('found.late','0.33285015801508433','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.2400770544585013], [0.2, 0.7313617164907419], [0.4, 0.0], [0.6, 0.40144725817528376], [0.8, 1.0], [1.0, 1.0]]','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.11876595152344076], [0.2, 0.22176189410762914], [0.4, 0.3207467426945595], [0.6, 0.38707987588250237], [0.8, 0.6921697044600713], [1.0, 0.18186149098257615]]','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.3211424478572266], [0.2, 0.5552360066352933], [0.4, 0.24608936596085068], [0.6, 0.8012033625921499], [0.8, 1.0], [1.0, 0.9416649808494908]]','05114a2818704efc85c95b6227f062b9');
INSERT INTO "tags" VALUES('claim','attack','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('algorithm','ranking','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('source','chain','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('key','2900a1f2c672771a20ebdb04129d35fe','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.python','3.11.2','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.numba','0.68.1','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.ray','2.61.0','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('mlflow.runName','ranking-on-chain-dec30-9a8e','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3f33801c26f14906b8190e4e513a598d','76be471ede0340939693eff70c7e5ff2');
INSERT INTO "tags" VALUES('trial_of','3f33801c26f14906b8190e4e513a598d','76be471ede0340939693eff70c7e5ff2');
INSERT INTO "tags" VALUES('trial','0','76be471ede0340939693eff70c7e5ff2');
INSERT INTO "tags" VALUES('source','chain','76be471ede0340939693eff70c7e5ff2');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','76be471ede0340939693eff70c7e5ff2');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=3f33801c26f14906b8190e4e513a598d&compareRunsMode=CHART)','3f33801c26f14906b8190e4e513a598d');
INSERT INTO "tags" VALUES('claim','attack','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('algorithm','mine.py:Greedy','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('variant','a8c7cb0f242d','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('source','graphs','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('key','3dbc1e4e1c6b486ea8ce7c3794406a92','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.python','3.11.2','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.numba','0.68.1','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.ray','2.61.0','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('mlflow.runName','Greedy-on-graphs-dec30-ae69','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('mlflow.parentRunId','d8a89d0dd8b0422ea4f346f701a3b460','9710a425e74243fcb0624a7c345cee25');
INSERT INTO "tags" VALUES('trial_of','d8a89d0dd8b0422ea4f346f701a3b460','9710a425e74243fcb0624a7c345cee25');
INSERT INTO "tags" VALUES('trial','0','9710a425e74243fcb0624a7c345cee25');
INSERT INTO "tags" VALUES('source','graphs','9710a425e74243fcb0624a7c345cee25');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','9710a425e74243fcb0624a7c345cee25');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=d8a89d0dd8b0422ea4f346f701a3b460&compareRunsMode=CHART)','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('found.kind','general','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('found.density','0.5631233652979636','d8a89d0dd8b0422ea4f346f701a3b460');
INSERT INTO "tags" VALUES('claim','bound','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('algorithm','any','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('source','forked-stages','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.python','3.11.2','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.numba','0.68.1','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.ray','2.61.0','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('mlflow.runName','bound: forked-stages','478cfd55cf734b5a8d48d3b30d3a4d94');
INSERT INTO "tags" VALUES('claim','blind bound','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('algorithm','any','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('source','h-curve','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.python','3.11.2','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.numba','0.68.1','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.ray','2.61.0','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('mlflow.runName','bound: h-curve','11f8fc3b4afb4ee48413d5c618d55dd0');
INSERT INTO "tags" VALUES('claim','bound','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('algorithm','any','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('source','shell-game','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.python','3.11.2','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.numba','0.68.1','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.ray','2.61.0','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('mlflow.runName','bound: shell-game','25cfd47c54d949558bbfa7aa791f16d2');
INSERT INTO "tags" VALUES('claim','attack','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('algorithm','eager','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('pricing','linear','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('source','bound.json, adaptive','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.python','3.11.2','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.numba','0.68.1','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.ray','2.61.0','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('mlflow.runName','run: eager with linear on bound.json, adaptive','01d8a7cf6e4f4dfcbf379771c66cc241');
INSERT INTO "tags" VALUES('claim','attack','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('algorithm','eager','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('pricing','linear','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('source','instance.json','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.python','3.11.2','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.numba','0.68.1','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.ray','2.61.0','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('mlflow.runName','run: eager with linear on instance.json','5c5b307d45b9430c9c99dd6d98e29a4f');
INSERT INTO "tags" VALUES('claim','attack','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('algorithm','ranking','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('source','instance.json','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.python','3.11.2','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.numba','0.68.1','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.ray','2.61.0','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('mlflow.runName','run: ranking on instance.json','ec02cfe95fd94c3383fb9415fbf16a23');
INSERT INTO "tags" VALUES('claim','attack','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('algorithm','mine.py:Greedy','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('variant','a8c7cb0f242d','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('source','graphs, shrunk','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.python','3.11.2','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.numba','0.68.1','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.ray','2.61.0','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('mlflow.runName','shrink: mine.py:Greedy on graphs, shrunk','ffcac4a07206444880efb5274ccd12e2');
INSERT INTO "tags" VALUES('claim','attack','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('algorithm','water-filling','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('pricing','optimized','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('source','h-curve','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('restrict','["equal-waits", "max-degree=7"]','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('key','25355684b9711b2472fd5d40b5b19447','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.python','3.11.2','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.numba','0.68.1','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.ray','2.61.0','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('mlflow.runName','water-filling-on-h-curve-dec30-a2bb','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('mlflow.parentRunId','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "tags" VALUES('trial_of','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "tags" VALUES('trial','0','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "tags" VALUES('source','h-curve','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','54abf2df20c5452ab6f06802fbb33080');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=6a12f8c9b0ce4c119fc2e4ca4a9ef6ed&compareRunsMode=CHART)','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('found.curve','[[0.0, 1.0], [0.3, 1.0], [0.55, 1.0], [0.72, 0.07106492065986747], [0.84, 0.8305973929779877], [0.92, 0.261294396441065], [0.97, 0.7789930024304598], [1.0, 0.0]]','6a12f8c9b0ce4c119fc2e4ca4a9ef6ed');
INSERT INTO "tags" VALUES('claim','attack','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('algorithm','eager','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('pricing','optimized','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('variant','ce50116aff60','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('source','sweep','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.python','3.11.2','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.numba','0.68.1','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.ray','2.61.0','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('mlflow.runName','run: eager with optimized on sweep','49983ab2811b4897a9a8d8cb957a8a74');
INSERT INTO "tags" VALUES('claim','attack','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('algorithm','batching.py:Batching','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('variant','b1d84465bdbe','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('source','open','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('restrict','["min-overlap=60", "max-weight=10", "optimum=integral"]','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('key','e2528511a6e5aa51528148bc62bdcb6b','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.python','3.11.2','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.numba','0.68.1','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.ray','2.61.0','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('mlflow.runName','Batching-on-open-dec30-c2df','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('mlflow.parentRunId','1735440addfa407c8e7f1e24ac2a65aa','356986ebc8c543daa2c679c7bef0138c');
INSERT INTO "tags" VALUES('trial_of','1735440addfa407c8e7f1e24ac2a65aa','356986ebc8c543daa2c679c7bef0138c');
INSERT INTO "tags" VALUES('trial','0','356986ebc8c543daa2c679c7bef0138c');
INSERT INTO "tags" VALUES('source','open','356986ebc8c543daa2c679c7bef0138c');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','356986ebc8c543daa2c679c7bef0138c');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=1735440addfa407c8e7f1e24ac2a65aa&compareRunsMode=CHART)','1735440addfa407c8e7f1e24ac2a65aa');
INSERT INTO "tags" VALUES('claim','attack','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('algorithm','greedy','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('source','trips.csv','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('key','b85918090f85a781b779c35fb48a91e3','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.python','3.11.2','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.numba','0.68.1','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.ray','2.61.0','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('mlflow.runName','greedy-on-trips-dec30-bfb8','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','95f1517b46fe42c6b525992d0256ff3f','e9676a5e4c5e4f92a879235585d7a6ec');
INSERT INTO "tags" VALUES('trial_of','95f1517b46fe42c6b525992d0256ff3f','e9676a5e4c5e4f92a879235585d7a6ec');
INSERT INTO "tags" VALUES('trial','0','e9676a5e4c5e4f92a879235585d7a6ec');
INSERT INTO "tags" VALUES('source','trips.csv','e9676a5e4c5e4f92a879235585d7a6ec');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','e9676a5e4c5e4f92a879235585d7a6ec');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=95f1517b46fe42c6b525992d0256ff3f&compareRunsMode=CHART)','95f1517b46fe42c6b525992d0256ff3f');
INSERT INTO "tags" VALUES('claim','attack','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('algorithm','eager','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('pricing','optimized','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('variant','ce50116aff60','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('source','pattern','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('restrict','["max-degree=3"]','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('key','6a3649434fe69da6b0450e34adfd86cb','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.python','3.11.2','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.numba','0.68.1','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.ray','2.61.0','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('mlflow.runName','eager-optimized-on-pattern-dec30-5ce5','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9ceb03d5b78a4fe3bd36c6822fc61565','2fdc32908b0e4a488bc744a460e3a748');
INSERT INTO "tags" VALUES('trial_of','9ceb03d5b78a4fe3bd36c6822fc61565','2fdc32908b0e4a488bc744a460e3a748');
INSERT INTO "tags" VALUES('trial','0','2fdc32908b0e4a488bc744a460e3a748');
INSERT INTO "tags" VALUES('source','pattern','2fdc32908b0e4a488bc744a460e3a748');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','2fdc32908b0e4a488bc744a460e3a748');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=9ceb03d5b78a4fe3bd36c6822fc61565&compareRunsMode=CHART)','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('found.period','{"stays": [[-1.6101512908935547, 2.7654924392700195], [0.27837181091308594, 0.6996145248413086], [0.31739139556884766, 2.478992462158203], [0.8750629425048828, 0.46262264251708984], [1.8956470489501953, 2.935853958129883], [0.40352916717529297, 1.684494972229004], [-0.5388927459716797, 2.0226545333862305], [0.5168390274047852, 0.886474609375], [-0.03732013702392578, 1.182952880859375], [0.9151706695556641, 0.5297298431396484]], "edges": [[0, 1, 0], [0, 3, -2], [1, 3, -1], [1, 5, 0], [2, 3, 0], [4, 5, 0], [5, 8, 0], [6, 7, 0], [6, 8, 0], [8, 9, 0]]}','9ceb03d5b78a4fe3bd36c6822fc61565');
INSERT INTO "tags" VALUES('claim','bound','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('algorithm','any','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('source','tree','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('restrict','["equal-waits", "max-weight=10"]','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('key','137a1e9fb344d8840982a2ea66bdb752','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.python','3.11.2','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.numba','0.68.1','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.ray','2.61.0','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('mlflow.runName','any-on-tree-dec30-b957','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b7d9b857a8374e01a52fb8ce264ba9e6','28a6675f0f1e4dcfa8abc8f427ff9751');
INSERT INTO "tags" VALUES('trial_of','b7d9b857a8374e01a52fb8ce264ba9e6','28a6675f0f1e4dcfa8abc8f427ff9751');
INSERT INTO "tags" VALUES('trial','0','28a6675f0f1e4dcfa8abc8f427ff9751');
INSERT INTO "tags" VALUES('source','tree','28a6675f0f1e4dcfa8abc8f427ff9751');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','28a6675f0f1e4dcfa8abc8f427ff9751');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=b7d9b857a8374e01a52fb8ce264ba9e6&compareRunsMode=CHART)','b7d9b857a8374e01a52fb8ce264ba9e6');
INSERT INTO "tags" VALUES('claim','guarantee','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('algorithm','eager','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('pricing','pricing-equal-waits.json','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('variant','45f21219911f','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('source','optimize','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('restrict','["equal-waits"]','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.python','3.11.2','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.numba','0.68.1','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.ray','2.61.0','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('mlflow.runName','optimize: eager with pricing-equal-waits.json','b751f3c23b2a4cac9f3bb0b64a77ed61');
INSERT INTO "tags" VALUES('claim','bound','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('algorithm','any','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('source','bound.json','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.python','3.11.2','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.numba','0.68.1','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.ray','2.61.0','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('mlflow.runName','verify: bound.json','7091a12269d14ab58c6962293a04d626');
INSERT INTO "tags" VALUES('claim','guarantee','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('algorithm','eager','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('pricing','linear','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('source','compare','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.python','3.11.2','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.numba','0.68.1','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.ray','2.61.0','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear','4f000470a9f84525a3d32399ebf480c7');
INSERT INTO "tags" VALUES('claim','attack','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('algorithm','eager','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('pricing','linear','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('source','sweep','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.python','3.11.2','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.numba','0.68.1','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.ray','2.61.0','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear on sweep','37694595ca8341ccac393eea80474f18');
INSERT INTO "tags" VALUES('claim','attack','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('algorithm','eager','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('pricing','linear','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('source','ladder','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('key','e6d9f8868285281f8b07da670d93dcfc','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.python','3.11.2','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.numba','0.68.1','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.ray','2.61.0','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('mlflow.runName','eager-linear-on-ladder-dec30-3751','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('mlflow.parentRunId','4e5776a4a4ff4a65ad919c5aa15843b4','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "tags" VALUES('trial_of','4e5776a4a4ff4a65ad919c5aa15843b4','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "tags" VALUES('trial','0','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "tags" VALUES('source','ladder','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','e3c1ba2419274d49a1306a3c60675c4e');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=4e5776a4a4ff4a65ad919c5aa15843b4&compareRunsMode=CHART)','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('found.late','0.33285015801508433','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.2400770544585013], [0.2, 0.7313617164907419], [0.4, 0.0], [0.6, 0.40144725817528376], [0.8, 1.0], [1.0, 1.0]]','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.11876595152344076], [0.2, 0.22176189410762914], [0.4, 0.3207467426945595], [0.6, 0.38707987588250237], [0.8, 0.6921697044600713], [1.0, 0.18186149098257615]]','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.3211424478572266], [0.2, 0.5552360066352933], [0.4, 0.24608936596085068], [0.6, 0.8012033625921499], [0.8, 1.0], [1.0, 0.9416649808494908]]','4e5776a4a4ff4a65ad919c5aa15843b4');
INSERT INTO "tags" VALUES('claim','guarantee','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('algorithm','eager','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('source','compare','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.python','3.11.2','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.numba','0.68.1','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.ray','2.61.0','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear','a174c59fc0244a1bb3caf3d9cfa21e46');
INSERT INTO "tags" VALUES('claim','attack','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('source','campaign','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('key','ec11017321fc4247d9fbb11b2551c30006018f7c6b53e00ee276abc09b36280f','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.python','3.11.2','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.ray','2.61.0','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('mlflow.runName','plan','c077da3029f54216ac53e749aaab2f95');
INSERT INTO "tags" VALUES('claim','attack','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('algorithm','eager','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('pricing','linear','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('source','triangle-stages','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('key','0ea22d27a7c677e9869ff8ac7d3d49ff','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c077da3029f54216ac53e749aaab2f95','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.python','3.11.2','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.numba','0.68.1','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.ray','2.61.0','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('mlflow.runName','plan-eager-linear-on-triangle-stages-seed0','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2f12c542c9d04be3b06d4ee536d7c0bc','51f2ef1082fa4a528594662161fcb225');
INSERT INTO "tags" VALUES('trial_of','2f12c542c9d04be3b06d4ee536d7c0bc','51f2ef1082fa4a528594662161fcb225');
INSERT INTO "tags" VALUES('trial','1','51f2ef1082fa4a528594662161fcb225');
INSERT INTO "tags" VALUES('source','triangle-stages','51f2ef1082fa4a528594662161fcb225');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','51f2ef1082fa4a528594662161fcb225');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2f12c542c9d04be3b06d4ee536d7c0bc','144e695dc9054b6394057867e1897930');
INSERT INTO "tags" VALUES('trial_of','2f12c542c9d04be3b06d4ee536d7c0bc','144e695dc9054b6394057867e1897930');
INSERT INTO "tags" VALUES('trial','0','144e695dc9054b6394057867e1897930');
INSERT INTO "tags" VALUES('source','triangle-stages','144e695dc9054b6394057867e1897930');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','144e695dc9054b6394057867e1897930');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=2f12c542c9d04be3b06d4ee536d7c0bc&compareRunsMode=CHART)','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('claim','bound','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('source','campaign','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('key','ec11017321fc4247d9fbb11b2551c30006018f7c6b53e00ee276abc09b36280f','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.python','3.11.2','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.numba','0.68.1','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.ray','2.61.0','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('mlflow.runName','plan','37acee549ab54efdb4a86ecc958fd102');
INSERT INTO "tags" VALUES('claim','bound','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('algorithm','any','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('source','triangle-stages','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('key','6bedd605bf8e5c17ffd308afe11fbd43','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('mlflow.parentRunId','37acee549ab54efdb4a86ecc958fd102','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.python','3.11.2','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.numba','0.68.1','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.ray','2.61.0','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('mlflow.runName','plan-any-on-triangle-stages-seed0','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('found.order','CBD','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('found.alpha','0.4821435957026481','2f12c542c9d04be3b06d4ee536d7c0bc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2e854e957a5c494bb5727029f969400c','27707cc7856a4a88a0a50cbf3ca0edd5');
INSERT INTO "tags" VALUES('trial_of','2e854e957a5c494bb5727029f969400c','27707cc7856a4a88a0a50cbf3ca0edd5');
INSERT INTO "tags" VALUES('trial','0','27707cc7856a4a88a0a50cbf3ca0edd5');
INSERT INTO "tags" VALUES('source','triangle-stages','27707cc7856a4a88a0a50cbf3ca0edd5');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','27707cc7856a4a88a0a50cbf3ca0edd5');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2e854e957a5c494bb5727029f969400c','66f4c8744a7b488690140114b8fda596');
INSERT INTO "tags" VALUES('trial_of','2e854e957a5c494bb5727029f969400c','66f4c8744a7b488690140114b8fda596');
INSERT INTO "tags" VALUES('trial','1','66f4c8744a7b488690140114b8fda596');
INSERT INTO "tags" VALUES('source','triangle-stages','66f4c8744a7b488690140114b8fda596');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','66f4c8744a7b488690140114b8fda596');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=2e854e957a5c494bb5727029f969400c&compareRunsMode=CHART)','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('found.alpha','0.44122254712433034','2e854e957a5c494bb5727029f969400c');
INSERT INTO "tags" VALUES('claim','attack','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('algorithm','eager','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('pricing','optimized','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('variant','ce50116aff60','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('source','ladder','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('key','29ecedede497fb999f28a7c5e9f45f8f','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.python','3.11.2','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.numba','0.68.1','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.ray','2.61.0','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('mlflow.runName','attack','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','71f2a7d60d3742b3881e4b3e0755458f','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "tags" VALUES('trial_of','71f2a7d60d3742b3881e4b3e0755458f','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "tags" VALUES('trial','0','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "tags" VALUES('source','ladder','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','e703b66b5aa44b86baf3d5652b9ae980');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=71f2a7d60d3742b3881e4b3e0755458f&compareRunsMode=CHART)','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('found.late','0.2726372033507812','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('found.h','[[0.0, 0.519754516504181], [0.2, 0.9813056305016363], [0.4, 0.9989004995926216], [0.6, 1.0], [0.8, 1.0], [1.0, 0.867667710200072]]','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('found.a','[[0.0, 0.28232639568865003], [0.2, 0.44140793178991866], [0.4, 0.8201826442142086], [0.6, 0.5951653066306145], [0.8, 0.8380614141238165], [1.0, 0.8321847994120712]]','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('found.b','[[0.0, 0.22113314377466736], [0.2, 0.2369695122575456], [0.4, 0.39052417402784906], [0.6, 0.8495690189627696], [0.8, 0.0], [1.0, 0.8751937526019153]]','71f2a7d60d3742b3881e4b3e0755458f');
INSERT INTO "tags" VALUES('claim','bound','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('algorithm','any','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('source','shell-game','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('key','d8fed94e7270fc5b3d4b403e683bbc0a','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.python','3.11.2','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.numba','0.68.1','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.ray','2.61.0','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('mlflow.runName','bound','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('mlflow.parentRunId','60eb70d0aafa4bdda7366fa887203737','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "tags" VALUES('trial_of','60eb70d0aafa4bdda7366fa887203737','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "tags" VALUES('trial','0','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "tags" VALUES('source','shell-game','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','25742397dc0c477b8a800d7c048b7da9');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=60eb70d0aafa4bdda7366fa887203737&compareRunsMode=CHART)','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('found.pools','2','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('found.hit','1','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('found.d','0.3369133426964211','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('found.c','0.32318667227774805','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('found.r','0.6184726093655812','60eb70d0aafa4bdda7366fa887203737');
INSERT INTO "tags" VALUES('claim','attack','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('algorithm','mine.py:Halves','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('variant','a8c7cb0f242d','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('source','all','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('key','4696ccabb9a0e97768dc028532dad553','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.python','3.11.2','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.numba','0.68.1','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.ray','2.61.0','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('mlflow.runName','own-algorithm','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','ecd32a73d7e643ca950aee0c2e58739a','f15a682859634545933ec9ac7f3d276a');
INSERT INTO "tags" VALUES('trial_of','ecd32a73d7e643ca950aee0c2e58739a','f15a682859634545933ec9ac7f3d276a');
INSERT INTO "tags" VALUES('trial','0','f15a682859634545933ec9ac7f3d276a');
INSERT INTO "tags" VALUES('source','open','f15a682859634545933ec9ac7f3d276a');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','f15a682859634545933ec9ac7f3d276a');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=ecd32a73d7e643ca950aee0c2e58739a&compareRunsMode=CHART)','ecd32a73d7e643ca950aee0c2e58739a');
INSERT INTO "tags" VALUES('claim','attack','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('algorithm','batching.py:Batching','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('variant','b1d84465bdbe','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('source','open','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('restrict','["min-overlap=60", "max-weight=10"]','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('key','e360d4ba0b9f7f808bf3672e80b6fff4','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.python','3.11.2','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.numba','0.68.1','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.ray','2.61.0','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('mlflow.runName','weighted','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','19d47d4946634b89a2345b2eff77f0e0','c2b610f22c7b4c9b9cb3f3825733c20f');
INSERT INTO "tags" VALUES('trial_of','19d47d4946634b89a2345b2eff77f0e0','c2b610f22c7b4c9b9cb3f3825733c20f');
INSERT INTO "tags" VALUES('trial','0','c2b610f22c7b4c9b9cb3f3825733c20f');
INSERT INTO "tags" VALUES('source','open','c2b610f22c7b4c9b9cb3f3825733c20f');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','c2b610f22c7b4c9b9cb3f3825733c20f');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=19d47d4946634b89a2345b2eff77f0e0&compareRunsMode=CHART)','19d47d4946634b89a2345b2eff77f0e0');
INSERT INTO "tags" VALUES('claim','attack','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('algorithm','water-filling','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('pricing','optimized','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('source','pattern','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('restrict','["max-degree=3"]','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('key','6bf2a6c71589728df67939b09fe377e6','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.python','3.11.2','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.numba','0.68.1','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.ray','2.61.0','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('mlflow.runName','pattern','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('mlflow.parentRunId','aceb43baa8d8405a824f684dd3dbc029','42b806f32d6b4cbc87daf301b52618eb');
INSERT INTO "tags" VALUES('trial_of','aceb43baa8d8405a824f684dd3dbc029','42b806f32d6b4cbc87daf301b52618eb');
INSERT INTO "tags" VALUES('trial','0','42b806f32d6b4cbc87daf301b52618eb');
INSERT INTO "tags" VALUES('source','pattern','42b806f32d6b4cbc87daf301b52618eb');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','42b806f32d6b4cbc87daf301b52618eb');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=aceb43baa8d8405a824f684dd3dbc029&compareRunsMode=CHART)','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('found.period','{"stays": [[-2.128293991088867, 3.0], [0.3665962219238281, 0.9239301681518555], [1.1250925064086914, 0.07123279571533203], [0.16629409790039062, 1.1453886032104492], [1.884495735168457, 1.0300312042236328], [0.8715057373046875, 2.1454763412475586], [-0.49190807342529297, 1.7535181045532227], [0.14898300170898438, 3.0]], "edges": [[0, 1, 0], [0, 2, -1], [0, 5, 0], [2, 3, 0], [4, 4, 1], [4, 5, 0], [6, 6, 1], [6, 7, 0]]}','aceb43baa8d8405a824f684dd3dbc029');
INSERT INTO "tags" VALUES('claim','bound','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('algorithm','any','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('source','tree','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('restrict','["equal-waits", "max-weight=10"]','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('key','f8502f7ffec2bf189ee29298ef095b16','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.python','3.11.2','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.numba','0.68.1','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.ray','2.61.0','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('mlflow.runName','set','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9e70a4b647634024aad303999f7e71ea','8d90204b270c448ea60cee6300486d64');
INSERT INTO "tags" VALUES('trial_of','9e70a4b647634024aad303999f7e71ea','8d90204b270c448ea60cee6300486d64');
INSERT INTO "tags" VALUES('trial','0','8d90204b270c448ea60cee6300486d64');
INSERT INTO "tags" VALUES('source','tree','8d90204b270c448ea60cee6300486d64');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','8d90204b270c448ea60cee6300486d64');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/3/runs?workflowType=machine_learning&viewStateShareKey=9e70a4b647634024aad303999f7e71ea&compareRunsMode=CHART)','9e70a4b647634024aad303999f7e71ea');
INSERT INTO "tags" VALUES('claim','attack','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('algorithm','greedy','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('source','trips.csv','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('restrict','["max-weight=inf"]','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('key','9ed141d41b34b9dea6cfba80b1ecb613','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.python','3.11.2','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.numba','0.68.1','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.ray','2.61.0','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('mlflow.runName','day','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2f2d9566709c4d34ba0ed5d5c5db97bc','e1ac12567bde4cbc993cfd6b5e6523c8');
INSERT INTO "tags" VALUES('trial_of','2f2d9566709c4d34ba0ed5d5c5db97bc','e1ac12567bde4cbc993cfd6b5e6523c8');
INSERT INTO "tags" VALUES('trial','0','e1ac12567bde4cbc993cfd6b5e6523c8');
INSERT INTO "tags" VALUES('source','trips.csv','e1ac12567bde4cbc993cfd6b5e6523c8');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','e1ac12567bde4cbc993cfd6b5e6523c8');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=2f2d9566709c4d34ba0ed5d5c5db97bc&compareRunsMode=CHART)','2f2d9566709c4d34ba0ed5d5c5db97bc');
INSERT INTO "tags" VALUES('claim','attack','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('algorithm','greedy','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('source','deliveries.csv','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('key','8cff92200fb22deaa300b5edc7198c3d','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.python','3.11.2','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.numba','0.68.1','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.ray','2.61.0','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('mlflow.runName','day-beside-time','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('mlflow.parentRunId','d92df771195c4784ab944b35bd1fea74','403a62ca65034f85be862e55349ab8ea');
INSERT INTO "tags" VALUES('trial_of','d92df771195c4784ab944b35bd1fea74','403a62ca65034f85be862e55349ab8ea');
INSERT INTO "tags" VALUES('trial','0','403a62ca65034f85be862e55349ab8ea');
INSERT INTO "tags" VALUES('source','deliveries.csv','403a62ca65034f85be862e55349ab8ea');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','403a62ca65034f85be862e55349ab8ea');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=d92df771195c4784ab944b35bd1fea74&compareRunsMode=CHART)','d92df771195c4784ab944b35bd1fea74');
INSERT INTO "tags" VALUES('claim','attack','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('algorithm','greedy','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('source','graph.csv','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('key','0c07cc75279101ed024d34b8f5f7da35','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.python','3.11.2','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.numba','0.68.1','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.ray','2.61.0','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('mlflow.runName','day-of-graph','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('mlflow.parentRunId','737febfd06c64ce0939bff7002a636dd','9b246e0a7d7349ff9be0c4633ea1cc1c');
INSERT INTO "tags" VALUES('trial_of','737febfd06c64ce0939bff7002a636dd','9b246e0a7d7349ff9be0c4633ea1cc1c');
INSERT INTO "tags" VALUES('trial','0','9b246e0a7d7349ff9be0c4633ea1cc1c');
INSERT INTO "tags" VALUES('source','graph.csv','9b246e0a7d7349ff9be0c4633ea1cc1c');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','9b246e0a7d7349ff9be0c4633ea1cc1c');
INSERT INTO "tags" VALUES('mlflow.note.content','[Chart this search''s trials](#/experiments/2/runs?workflowType=machine_learning&viewStateShareKey=737febfd06c64ce0939bff7002a636dd&compareRunsMode=CHART)','737febfd06c64ce0939bff7002a636dd');
INSERT INTO "tags" VALUES('claim','reproduction','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.python','3.11.2','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.matching-adversary','0.4.0','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.numba','0.68.1','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.ray','2.61.0','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','0b11857ba08c4443be63d92a66dff3a8');
INSERT INTO "tags" VALUES('mlflow.runName','reproduce','0b11857ba08c4443be63d92a66dff3a8');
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
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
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
