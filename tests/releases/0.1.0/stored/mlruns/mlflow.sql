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
INSERT INTO "experiment_tags" VALUES('adversary.claim','attack',1);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',1);
INSERT INTO "experiment_tags" VALUES('adversary.claim','bound',2);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',2);
INSERT INTO "experiment_tags" VALUES('adversary.claim','guarantee',3);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',3);
INSERT INTO "experiment_tags" VALUES('adversary.claim','blind bound',4);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',4);
INSERT INTO "experiment_tags" VALUES('adversary.claim','reproduction',5);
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
INSERT INTO "experiments" VALUES(0,'Default','file:///the-frozen-folder/mlruns/artifacts/0','active',1797855038916,1797855038916,'default');
INSERT INTO "experiments" VALUES(1,'Attacks on one algorithm','file:///the-frozen-folder/mlruns/artifacts/attack','active',1797855038987,1797855038987,'default');
INSERT INTO "experiments" VALUES(2,'Bounds on every algorithm','file:///the-frozen-folder/mlruns/artifacts/bound','active',1797855051159,1797855051159,'default');
INSERT INTO "experiments" VALUES(3,'Guarantees of a pricing','file:///the-frozen-folder/mlruns/artifacts/guarantee','active',1797855101627,1797855101627,'default');
INSERT INTO "experiments" VALUES(4,'Bounds on blind algorithms','file:///the-frozen-folder/mlruns/artifacts/blind-bound','active',1797855134376,1797855134376,'default');
INSERT INTO "experiments" VALUES(5,'The paper reproduced','file:///the-frozen-folder/mlruns/artifacts/reproduction','active',1797855211684,1797855211684,'default');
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
INSERT INTO "latest_metrics" VALUES('best_so_far',6.06347933649861392524e-01,1797855041266,2,0,'3650ed37486843e29b6327dd80af7307');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.613138216440281,1797855052302,2,0,'68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.11893000584736168612e-01,1797855061534,2,0,'7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.5,1797855071422,2,0,'b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.42459745117549774207e-01,1797855083003,2,0,'1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "latest_metrics" VALUES('lp_by_round',5.90318722111690119547e-01,1797855101679,11,0,'6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "latest_metrics" VALUES('best_by_round',5.90318722111689120346e-01,1797855101691,11,0,'6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "latest_metrics" VALUES('lp_value',5.90318722111690119547e-01,1797855101716,0,0,'6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5903187,1797855101716,0,0,'6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "latest_metrics" VALUES('lp_by_round',5.85759717314488725925e-01,1797855106874,6,0,'a762b07c13fa43059542ad1b367119dc');
INSERT INTO "latest_metrics" VALUES('best_by_round',0.585759717314478,1797855106884,6,0,'a762b07c13fa43059542ad1b367119dc');
INSERT INTO "latest_metrics" VALUES('lp_value',5.85759717314488725925e-01,1797855106909,0,0,'a762b07c13fa43059542ad1b367119dc');
INSERT INTO "latest_metrics" VALUES('guarantee',0.5857597,1797855106909,0,0,'a762b07c13fa43059542ad1b367119dc');
INSERT INTO "latest_metrics" VALUES('guarantee',0.3566857,1797855111222,0,0,'c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.19809988037120396242e-01,1797855115496,0,0,'ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1797855116157,0,0,'ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1797855116157,0,0,'ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "latest_metrics" VALUES('at_least',0.5903187,1797855116157,0,0,'ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "latest_metrics" VALUES('ratio',6.39221921849418062144e-01,1797855116157,0,0,'ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.97916666666666629659e-01,1797855120096,0,0,'f496edab57f542c5bd7b9b5941231582');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1797855121122,0,0,'f496edab57f542c5bd7b9b5941231582');
INSERT INTO "latest_metrics" VALUES('evaluations',1.0,1797855121122,0,0,'f496edab57f542c5bd7b9b5941231582');
INSERT INTO "latest_metrics" VALUES('margin',1.6584069615691746178e-03,1797855121122,0,0,'f496edab57f542c5bd7b9b5941231582');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1797855121122,0,0,'f496edab57f542c5bd7b9b5941231582');
INSERT INTO "latest_metrics" VALUES('ratio',7.06541666666666734464e-01,1797855121122,0,0,'f496edab57f542c5bd7b9b5941231582');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.66666666666666629659e-01,1797855125251,0,0,'aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1797855125894,0,0,'aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "latest_metrics" VALUES('evaluations',50.0,1797855125894,0,0,'aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1797855125894,0,0,'aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "latest_metrics" VALUES('matched',0.960984848485,1797855130469,0,0,'306b0e3558b2404cb00da3aae1912791');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1797855130469,0,0,'306b0e3558b2404cb00da3aae1912791');
INSERT INTO "latest_metrics" VALUES('bound',0.640656565657,1797855130469,0,0,'306b0e3558b2404cb00da3aae1912791');
INSERT INTO "latest_metrics" VALUES('matched',4.291666666668,1797855134426,0,0,'54b425aeac854b85b839180a04ac493c');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1797855134426,0,0,'54b425aeac854b85b839180a04ac493c');
INSERT INTO "latest_metrics" VALUES('blind_bound',0.715277777778,1797855134426,0,0,'54b425aeac854b85b839180a04ac493c');
INSERT INTO "latest_metrics" VALUES('vertices',12.0,1797855138859,0,0,'703de7532051414d9dcbb4054ca0e738');
INSERT INTO "latest_metrics" VALUES('edges',19.0,1797855138859,0,0,'703de7532051414d9dcbb4054ca0e738');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1797855138859,0,0,'703de7532051414d9dcbb4054ca0e738');
INSERT INTO "latest_metrics" VALUES('at_least',0.4999993,1797855138859,0,0,'703de7532051414d9dcbb4054ca0e738');
INSERT INTO "latest_metrics" VALUES('ratio',0.734375,1797855138859,0,0,'703de7532051414d9dcbb4054ca0e738');
INSERT INTO "latest_metrics" VALUES('vertices',12.0,1797855138909,0,0,'9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "latest_metrics" VALUES('edges',19.0,1797855138909,0,0,'9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "latest_metrics" VALUES('optimum',6.0,1797855138909,0,0,'9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "latest_metrics" VALUES('margin',2.46489497706980182842e-03,1797855138909,0,0,'9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "latest_metrics" VALUES('at_least',0.5,1797855138909,0,0,'9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "latest_metrics" VALUES('ratio',6.96916666666666739793e-01,1797855138909,0,0,'9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "latest_metrics" VALUES('vertices',3.0,1797855144106,0,0,'b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "latest_metrics" VALUES('edges',3.0,1797855144106,0,0,'b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1797855144106,0,0,'b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "latest_metrics" VALUES('ratio',6.66666666666666629659e-01,1797855144106,0,0,'b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "latest_metrics" VALUES('matched',0.960984848485,1797855147874,0,0,'50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "latest_metrics" VALUES('optimum',1.5,1797855147874,0,0,'50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "latest_metrics" VALUES('bound',0.640656565657,1797855147874,0,0,'50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "latest_metrics" VALUES('guarantee',0.4999999,1797855152248,0,0,'a54845291098487b9345473a481eefe2');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.17633635102923239657e-01,1797855153764,0,0,'ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "latest_metrics" VALUES('trials',1.0,1797855154153,0,0,'ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "latest_metrics" VALUES('evaluations',5.0,1797855154153,0,0,'ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "latest_metrics" VALUES('at_least',0.4999999,1797855154153,0,0,'ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "latest_metrics" VALUES('ratio',0.638064206356527,1797855154153,0,0,'ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "latest_metrics" VALUES('best_so_far',6.04685023939181331975e-01,1797855159389,1,0,'49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797855162965,0,0,'49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1797855162965,0,0,'49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "latest_metrics" VALUES('at_least',0.4999993,1797855162965,0,0,'49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "latest_metrics" VALUES('ratio',6.04669079118027363861e-01,1797855162965,0,0,'49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "latest_metrics" VALUES('best_so_far',0.613184715779472,1797855163352,1,0,'fbee107228e346259b2d564a57d01bca');
INSERT INTO "latest_metrics" VALUES('trials',2.0,1797855165549,0,0,'fbee107228e346259b2d564a57d01bca');
INSERT INTO "latest_metrics" VALUES('evaluations',20.0,1797855165549,0,0,'fbee107228e346259b2d564a57d01bca');
INSERT INTO "latest_metrics" VALUES('bound',0.613170352866,1797855165549,0,0,'fbee107228e346259b2d564a57d01bca');
INSERT INTO "latest_metrics" VALUES('rows',13.0,1797855211767,0,0,'cf6635557b284c24a1e9f432823964dd');
INSERT INTO "latest_metrics" VALUES('failed',0.0,1797855211767,0,0,'cf6635557b284c24a1e9f432823964dd');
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
INSERT INTO "metrics" VALUES('best_so_far',6.06381379917748764007e-01,1797855041009,'3650ed37486843e29b6327dd80af7307',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.06381379917748764007e-01,1797855041138,'3650ed37486843e29b6327dd80af7307',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.06347933649861392524e-01,1797855041266,'3650ed37486843e29b6327dd80af7307',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13138533460876766767e-01,1797855052128,'68c7131a46cc4bd091eb5adc466b13b8',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.13138533460876766767e-01,1797855052214,'68c7131a46cc4bd091eb5adc466b13b8',1,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613138216440281,1797855052302,'68c7131a46cc4bd091eb5adc466b13b8',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.11907523720196855343e-01,1797855061346,'7af373c9c0ce4248987724f4f8c7d563',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.11907523720196855343e-01,1797855061433,'7af373c9c0ce4248987724f4f8c7d563',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.11893000584736168612e-01,1797855061534,'7af373c9c0ce4248987724f4f8c7d563',2,0);
INSERT INTO "metrics" VALUES('best_so_far',5.0911458333333337034e-01,1797855070967,'b0c329d5f39f4971b09ab352d248d9b5',0,0);
INSERT INTO "metrics" VALUES('best_so_far',5.0911458333333337034e-01,1797855071184,'b0c329d5f39f4971b09ab352d248d9b5',1,0);
INSERT INTO "metrics" VALUES('best_so_far',0.5,1797855071422,'b0c329d5f39f4971b09ab352d248d9b5',2,0);
INSERT INTO "metrics" VALUES('best_so_far',6.42459745117549774207e-01,1797855081973,'1b3a28f5871e49b582a03193240d2d40',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.42459745117549774207e-01,1797855082936,'1b3a28f5871e49b582a03193240d2d40',1,0);
INSERT INTO "metrics" VALUES('best_so_far',6.42459745117549774207e-01,1797855083003,'1b3a28f5871e49b582a03193240d2d40',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',6.49125900142944134429e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',1,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.9987773912386055386e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.92272639916306409268e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',3,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.92165503182926933334e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',4,0);
INSERT INTO "metrics" VALUES('lp_by_round',0.591447493529599,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',5,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.91392325683484876286e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',6,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90568826167910843061e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',7,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90343833500477255249e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',8,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.9032041918191258123e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',9,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90318844722205748887e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',10,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.90318722111690119547e-01,1797855101679,'6f5ba92062844caba0c9bf06fb5a560e',11,0);
INSERT INTO "metrics" VALUES('best_by_round',4.99531249999999871214e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',0,0);
INSERT INTO "metrics" VALUES('best_by_round',5.43127287920070811466e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',1,0);
INSERT INTO "metrics" VALUES('best_by_round',5.7742222970820322736e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',2,0);
INSERT INTO "metrics" VALUES('best_by_round',0.584335926124478,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',3,0);
INSERT INTO "metrics" VALUES('best_by_round',5.88416564086156723689e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',4,0);
INSERT INTO "metrics" VALUES('best_by_round',5.89921363570999890413e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',5,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90039507706599075653e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',6,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90039507706599075653e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',7,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90091118624324173502e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',8,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90183519534395628625e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',9,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90315295803183315292e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',10,0);
INSERT INTO "metrics" VALUES('best_by_round',5.90318722111689120346e-01,1797855101691,'6f5ba92062844caba0c9bf06fb5a560e',11,0);
INSERT INTO "metrics" VALUES('lp_value',5.90318722111690119547e-01,1797855101716,'6f5ba92062844caba0c9bf06fb5a560e',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5903187,1797855101716,'6f5ba92062844caba0c9bf06fb5a560e',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1797855106874,'a762b07c13fa43059542ad1b367119dc',0,0);
INSERT INTO "metrics" VALUES('lp_by_round',1.0,1797855106874,'a762b07c13fa43059542ad1b367119dc',1,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.8621684442406429838e-01,1797855106874,'a762b07c13fa43059542ad1b367119dc',2,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85792314055849527854e-01,1797855106874,'a762b07c13fa43059542ad1b367119dc',3,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85783320679388541663e-01,1797855106874,'a762b07c13fa43059542ad1b367119dc',4,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85767148373083412771e-01,1797855106874,'a762b07c13fa43059542ad1b367119dc',5,0);
INSERT INTO "metrics" VALUES('lp_by_round',5.85759717314488725925e-01,1797855106874,'a762b07c13fa43059542ad1b367119dc',6,0);
INSERT INTO "metrics" VALUES('best_by_round',4.99949999999999783462e-01,1797855106884,'a762b07c13fa43059542ad1b367119dc',0,0);
INSERT INTO "metrics" VALUES('best_by_round',5.8567999999999953431e-01,1797855106884,'a762b07c13fa43059542ad1b367119dc',1,0);
INSERT INTO "metrics" VALUES('best_by_round',5.8567999999999953431e-01,1797855106884,'a762b07c13fa43059542ad1b367119dc',2,0);
INSERT INTO "metrics" VALUES('best_by_round',0.58569051515998,1797855106884,'a762b07c13fa43059542ad1b367119dc',3,0);
INSERT INTO "metrics" VALUES('best_by_round',0.585710835394315,1797855106884,'a762b07c13fa43059542ad1b367119dc',4,0);
INSERT INTO "metrics" VALUES('best_by_round',5.85731648080759836894e-01,1797855106884,'a762b07c13fa43059542ad1b367119dc',5,0);
INSERT INTO "metrics" VALUES('best_by_round',0.585759717314478,1797855106884,'a762b07c13fa43059542ad1b367119dc',6,0);
INSERT INTO "metrics" VALUES('lp_value',5.85759717314488725925e-01,1797855106909,'a762b07c13fa43059542ad1b367119dc',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.5857597,1797855106909,'a762b07c13fa43059542ad1b367119dc',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.3566857,1797855111222,'c1d06c5a30954f4da3f54b0b2259ed3e',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.19809988037120396242e-01,1797855115496,'ef165bb4af7544a1a135f78b7cf6e496',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1797855116157,'ef165bb4af7544a1a135f78b7cf6e496',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1797855116157,'ef165bb4af7544a1a135f78b7cf6e496',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5903187,1797855116157,'ef165bb4af7544a1a135f78b7cf6e496',0,0);
INSERT INTO "metrics" VALUES('ratio',6.39221921849418062144e-01,1797855116157,'ef165bb4af7544a1a135f78b7cf6e496',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.97916666666666629659e-01,1797855120096,'f496edab57f542c5bd7b9b5941231582',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1797855121122,'f496edab57f542c5bd7b9b5941231582',0,0);
INSERT INTO "metrics" VALUES('evaluations',1.0,1797855121122,'f496edab57f542c5bd7b9b5941231582',0,0);
INSERT INTO "metrics" VALUES('margin',1.6584069615691746178e-03,1797855121122,'f496edab57f542c5bd7b9b5941231582',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1797855121122,'f496edab57f542c5bd7b9b5941231582',0,0);
INSERT INTO "metrics" VALUES('ratio',7.06541666666666734464e-01,1797855121122,'f496edab57f542c5bd7b9b5941231582',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.66666666666666629659e-01,1797855125251,'aa3247e06bfc4b4ab2941f48bc4bf023',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1797855125894,'aa3247e06bfc4b4ab2941f48bc4bf023',0,0);
INSERT INTO "metrics" VALUES('evaluations',50.0,1797855125894,'aa3247e06bfc4b4ab2941f48bc4bf023',0,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1797855125894,'aa3247e06bfc4b4ab2941f48bc4bf023',0,0);
INSERT INTO "metrics" VALUES('matched',0.960984848485,1797855130469,'306b0e3558b2404cb00da3aae1912791',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1797855130469,'306b0e3558b2404cb00da3aae1912791',0,0);
INSERT INTO "metrics" VALUES('bound',0.640656565657,1797855130469,'306b0e3558b2404cb00da3aae1912791',0,0);
INSERT INTO "metrics" VALUES('matched',4.291666666668,1797855134426,'54b425aeac854b85b839180a04ac493c',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1797855134426,'54b425aeac854b85b839180a04ac493c',0,0);
INSERT INTO "metrics" VALUES('blind_bound',0.715277777778,1797855134426,'54b425aeac854b85b839180a04ac493c',0,0);
INSERT INTO "metrics" VALUES('vertices',12.0,1797855138859,'703de7532051414d9dcbb4054ca0e738',0,0);
INSERT INTO "metrics" VALUES('edges',19.0,1797855138859,'703de7532051414d9dcbb4054ca0e738',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1797855138859,'703de7532051414d9dcbb4054ca0e738',0,0);
INSERT INTO "metrics" VALUES('at_least',0.4999993,1797855138859,'703de7532051414d9dcbb4054ca0e738',0,0);
INSERT INTO "metrics" VALUES('ratio',0.734375,1797855138859,'703de7532051414d9dcbb4054ca0e738',0,0);
INSERT INTO "metrics" VALUES('vertices',12.0,1797855138909,'9baeec307a4443ada53b83b7d7b27277',0,0);
INSERT INTO "metrics" VALUES('edges',19.0,1797855138909,'9baeec307a4443ada53b83b7d7b27277',0,0);
INSERT INTO "metrics" VALUES('optimum',6.0,1797855138909,'9baeec307a4443ada53b83b7d7b27277',0,0);
INSERT INTO "metrics" VALUES('margin',2.46489497706980182842e-03,1797855138909,'9baeec307a4443ada53b83b7d7b27277',0,0);
INSERT INTO "metrics" VALUES('at_least',0.5,1797855138909,'9baeec307a4443ada53b83b7d7b27277',0,0);
INSERT INTO "metrics" VALUES('ratio',6.96916666666666739793e-01,1797855138909,'9baeec307a4443ada53b83b7d7b27277',0,0);
INSERT INTO "metrics" VALUES('vertices',3.0,1797855144106,'b8ee364cefc14332a35cecac925d69ea',0,0);
INSERT INTO "metrics" VALUES('edges',3.0,1797855144106,'b8ee364cefc14332a35cecac925d69ea',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1797855144106,'b8ee364cefc14332a35cecac925d69ea',0,0);
INSERT INTO "metrics" VALUES('ratio',6.66666666666666629659e-01,1797855144106,'b8ee364cefc14332a35cecac925d69ea',0,0);
INSERT INTO "metrics" VALUES('matched',0.960984848485,1797855147874,'50a6049028a94203bd6bde7b5571d2a5',0,0);
INSERT INTO "metrics" VALUES('optimum',1.5,1797855147874,'50a6049028a94203bd6bde7b5571d2a5',0,0);
INSERT INTO "metrics" VALUES('bound',0.640656565657,1797855147874,'50a6049028a94203bd6bde7b5571d2a5',0,0);
INSERT INTO "metrics" VALUES('guarantee',0.4999999,1797855152248,'a54845291098487b9345473a481eefe2',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.17633635102923239657e-01,1797855153764,'ff180c2fa2454ee594d1b4251cac92eb',0,0);
INSERT INTO "metrics" VALUES('trials',1.0,1797855154153,'ff180c2fa2454ee594d1b4251cac92eb',0,0);
INSERT INTO "metrics" VALUES('evaluations',5.0,1797855154153,'ff180c2fa2454ee594d1b4251cac92eb',0,0);
INSERT INTO "metrics" VALUES('at_least',0.4999999,1797855154153,'ff180c2fa2454ee594d1b4251cac92eb',0,0);
INSERT INTO "metrics" VALUES('ratio',0.638064206356527,1797855154153,'ff180c2fa2454ee594d1b4251cac92eb',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.28231709131375493093e-01,1797855159301,'49f41b0f3ad2448c8f62f62c6a2f1de5',0,0);
INSERT INTO "metrics" VALUES('best_so_far',6.04685023939181331975e-01,1797855159389,'49f41b0f3ad2448c8f62f62c6a2f1de5',1,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797855162965,'49f41b0f3ad2448c8f62f62c6a2f1de5',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1797855162965,'49f41b0f3ad2448c8f62f62c6a2f1de5',0,0);
INSERT INTO "metrics" VALUES('at_least',0.4999993,1797855162965,'49f41b0f3ad2448c8f62f62c6a2f1de5',0,0);
INSERT INTO "metrics" VALUES('ratio',6.04669079118027363861e-01,1797855162965,'49f41b0f3ad2448c8f62f62c6a2f1de5',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613184715779472,1797855163300,'fbee107228e346259b2d564a57d01bca',0,0);
INSERT INTO "metrics" VALUES('best_so_far',0.613184715779472,1797855163352,'fbee107228e346259b2d564a57d01bca',1,0);
INSERT INTO "metrics" VALUES('trials',2.0,1797855165549,'fbee107228e346259b2d564a57d01bca',0,0);
INSERT INTO "metrics" VALUES('evaluations',20.0,1797855165549,'fbee107228e346259b2d564a57d01bca',0,0);
INSERT INTO "metrics" VALUES('bound',0.613170352866,1797855165549,'fbee107228e346259b2d564a57d01bca',0,0);
INSERT INTO "metrics" VALUES('rows',13.0,1797855211767,'cf6635557b284c24a1e9f432823964dd',0,0);
INSERT INTO "metrics" VALUES('failed',0.0,1797855211767,'cf6635557b284c24a1e9f432823964dd',0,0);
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
INSERT INTO "params" VALUES('algorithm','eager','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('pricing','power:0.5','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('source','ladder','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('seed','3','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('sampler','tpe','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('evaluations_per_trial','300','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('set.k','16','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('set.m','8','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('search_set.k','16','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('search_set.m','8','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('first_trials','12','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('first_workers','1','3650ed37486843e29b6327dd80af7307');
INSERT INTO "params" VALUES('algorithm','any','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "params" VALUES('source','triangle-stages','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "params" VALUES('seed','0','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "params" VALUES('sampler','qmc','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "params" VALUES('evaluations_per_trial','30','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "params" VALUES('set.batches','200','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "params" VALUES('search_set.batches','16','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "params" VALUES('first_trials','12','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "params" VALUES('first_workers','1','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "params" VALUES('algorithm','any','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('source','forked-stages','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('seed','0','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('sampler','tpe','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('evaluations_per_trial','60','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('set.stocks','1','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('set.classes','2','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('set.batches','32','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('search_set.batches','16','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('first_trials','12','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('first_workers','1','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "params" VALUES('algorithm','mine.py:Halves','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('source','graphs','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('seed','0','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('sampler','tpe','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('evaluations_per_trial','100','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('set.n','12','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('set.seed','0','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('search_set.n','12','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('search_set.seed','0','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('first_trials','12','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('first_workers','1','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "params" VALUES('algorithm','water-filling','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('pricing','optimized','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('source','staircase.py:Staircase','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('seed','0','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('sampler','cmaes','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('evaluations_per_trial','40','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('set.n','40','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('search_set.n','30','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('first_trials','12','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('first_workers','1','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "params" VALUES('algorithm','history','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "params" VALUES('pricing','pricing.json','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "params" VALUES('source','optimize','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "params" VALUES('grid','4','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "params" VALUES('refinement','10','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "params" VALUES('paper','false','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "params" VALUES('status','optimum','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "params" VALUES('algorithm','water-filling','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "params" VALUES('pricing','pricing-with-curve.json','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "params" VALUES('source','optimize','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "params" VALUES('grid','10','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "params" VALUES('refinement','10','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "params" VALUES('paper','false','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "params" VALUES('status','optimum','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "params" VALUES('algorithm','eager','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "params" VALUES('pricing','power:2','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "params" VALUES('source','show','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "params" VALUES('grid','4','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "params" VALUES('refinement','50','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "params" VALUES('algorithm','history','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('pricing','pricing.json','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('source','ladder','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('seed','0','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('sampler','tpe','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('evaluations_per_trial','20','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('set.k','8','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('set.m','6','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('search_set.k','8','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('search_set.m','6','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('first_trials','1','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('first_workers','1','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "params" VALUES('algorithm','ranking','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('source','chain','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('seed','0','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('sampler','tpe','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('evaluations_per_trial','500','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('set.k','4','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('set.m','3','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('search_set.k','4','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('search_set.m','3','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('first_workers','1','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "params" VALUES('algorithm','mine.py:Greedy','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('source','graphs','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('seed','0','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('sampler','tpe','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('evaluations_per_trial','50','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('set.n','6','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('set.seed','0','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('search_set.n','6','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('search_set.seed','0','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('first_trials','1','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('first_workers','1','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "params" VALUES('algorithm','any','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "params" VALUES('source','forked-stages','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "params" VALUES('set.batches','4','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "params" VALUES('algorithm','any','54b425aeac854b85b839180a04ac493c');
INSERT INTO "params" VALUES('source','h-curve','54b425aeac854b85b839180a04ac493c');
INSERT INTO "params" VALUES('set.k','3','54b425aeac854b85b839180a04ac493c');
INSERT INTO "params" VALUES('set.m','2','54b425aeac854b85b839180a04ac493c');
INSERT INTO "params" VALUES('algorithm','eager','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "params" VALUES('pricing','linear','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "params" VALUES('source','instance.json','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "params" VALUES('seed','0','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "params" VALUES('algorithm','ranking','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "params" VALUES('source','instance.json','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "params" VALUES('seed','0','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "params" VALUES('algorithm','mine.py:Greedy','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "params" VALUES('source','graphs, shrunk','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "params" VALUES('seed','1','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "params" VALUES('algorithm','any','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "params" VALUES('source','bound.json','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "params" VALUES('algorithm','eager','a54845291098487b9345473a481eefe2');
INSERT INTO "params" VALUES('pricing','linear','a54845291098487b9345473a481eefe2');
INSERT INTO "params" VALUES('source','compare','a54845291098487b9345473a481eefe2');
INSERT INTO "params" VALUES('grid','1','a54845291098487b9345473a481eefe2');
INSERT INTO "params" VALUES('refinement','8000','a54845291098487b9345473a481eefe2');
INSERT INTO "params" VALUES('algorithm','eager','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('pricing','linear','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('source','ladder','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('seed','0','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('sampler','tpe','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('evaluations_per_trial','5','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('set.k','8','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('set.m','6','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('search_set.k','8','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('search_set.m','6','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('first_trials','1','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('first_workers','1','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "params" VALUES('algorithm','eager','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "params" VALUES('source','compare','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "params" VALUES('source','campaign','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "params" VALUES('algorithm','eager','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('pricing','linear','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('source','triangle-stages','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('seed','0','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('sampler','tpe','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('evaluations_per_trial','10','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('set.n','600','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('set.stages','1000','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('search_set.n','500','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('search_set.stages','9','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('first_trials','2','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "params" VALUES('source','campaign','bdc32999848a4767b7a73533b545d295');
INSERT INTO "params" VALUES('algorithm','any','fbee107228e346259b2d564a57d01bca');
INSERT INTO "params" VALUES('source','triangle-stages','fbee107228e346259b2d564a57d01bca');
INSERT INTO "params" VALUES('seed','0','fbee107228e346259b2d564a57d01bca');
INSERT INTO "params" VALUES('sampler','tpe','fbee107228e346259b2d564a57d01bca');
INSERT INTO "params" VALUES('evaluations_per_trial','10','fbee107228e346259b2d564a57d01bca');
INSERT INTO "params" VALUES('set.batches','5000','fbee107228e346259b2d564a57d01bca');
INSERT INTO "params" VALUES('search_set.batches','16','fbee107228e346259b2d564a57d01bca');
INSERT INTO "params" VALUES('first_trials','2','fbee107228e346259b2d564a57d01bca');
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
INSERT INTO "runs" VALUES('3650ed37486843e29b6327dd80af7307','attack','UNKNOWN','','','unknown','KILLED',1797855039049,1797855041391,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/3650ed37486843e29b6327dd80af7307/artifacts',1,NULL);
INSERT INTO "runs" VALUES('68c7131a46cc4bd091eb5adc466b13b8','bound','UNKNOWN','','','unknown','KILLED',1797855051193,1797855052381,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/68c7131a46cc4bd091eb5adc466b13b8/artifacts',2,NULL);
INSERT INTO "runs" VALUES('7af373c9c0ce4248987724f4f8c7d563','forked','UNKNOWN','','','unknown','KILLED',1797855061313,1797855061604,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/7af373c9c0ce4248987724f4f8c7d563/artifacts',2,NULL);
INSERT INTO "runs" VALUES('b0c329d5f39f4971b09ab352d248d9b5','own-algorithm','UNKNOWN','','','unknown','KILLED',1797855070937,1797855071501,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/b0c329d5f39f4971b09ab352d248d9b5/artifacts',1,NULL);
INSERT INTO "runs" VALUES('1b3a28f5871e49b582a03193240d2d40','own-family','UNKNOWN','','','unknown','KILLED',1797855081892,1797855083116,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/1b3a28f5871e49b582a03193240d2d40/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6f5ba92062844caba0c9bf06fb5a560e','optimize: history with pricing.json','UNKNOWN','','','unknown','FINISHED',1797855101649,1797855101722,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/6f5ba92062844caba0c9bf06fb5a560e/artifacts',3,NULL);
INSERT INTO "runs" VALUES('a762b07c13fa43059542ad1b367119dc','optimize: water-filling with pricing-with-curve.json','UNKNOWN','','','unknown','FINISHED',1797855106846,1797855106915,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/a762b07c13fa43059542ad1b367119dc/artifacts',3,NULL);
INSERT INTO "runs" VALUES('c1d06c5a30954f4da3f54b0b2259ed3e','show: eager with power:2','UNKNOWN','','','unknown','FINISHED',1797855111181,1797855111230,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/c1d06c5a30954f4da3f54b0b2259ed3e/artifacts',3,NULL);
INSERT INTO "runs" VALUES('ef165bb4af7544a1a135f78b7cf6e496','history-on-ladder-dec21-2689','UNKNOWN','','','unknown','FINISHED',1797855115475,1797855116163,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/ef165bb4af7544a1a135f78b7cf6e496/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f496edab57f542c5bd7b9b5941231582','ranking-on-chain-dec21-cecb','UNKNOWN','','','unknown','FINISHED',1797855120067,1797855121128,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/f496edab57f542c5bd7b9b5941231582/artifacts',1,NULL);
INSERT INTO "runs" VALUES('aa3247e06bfc4b4ab2941f48bc4bf023','Greedy-on-graphs-dec21-238c','UNKNOWN','','','unknown','FINISHED',1797855125228,1797855125901,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/aa3247e06bfc4b4ab2941f48bc4bf023/artifacts',1,NULL);
INSERT INTO "runs" VALUES('306b0e3558b2404cb00da3aae1912791','bound: forked-stages','UNKNOWN','','','unknown','FINISHED',1797855130431,1797855130477,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/306b0e3558b2404cb00da3aae1912791/artifacts',2,NULL);
INSERT INTO "runs" VALUES('54b425aeac854b85b839180a04ac493c','bound: h-curve','UNKNOWN','','','unknown','FINISHED',1797855134391,1797855134432,'','active','file:///the-frozen-folder/mlruns/artifacts/blind-bound/54b425aeac854b85b839180a04ac493c/artifacts',4,NULL);
INSERT INTO "runs" VALUES('703de7532051414d9dcbb4054ca0e738','run: eager on instance.json','UNKNOWN','','','unknown','FINISHED',1797855138816,1797855138867,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/703de7532051414d9dcbb4054ca0e738/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9baeec307a4443ada53b83b7d7b27277','run: ranking on instance.json','UNKNOWN','','','unknown','FINISHED',1797855138885,1797855138916,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/9baeec307a4443ada53b83b7d7b27277/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b8ee364cefc14332a35cecac925d69ea','shrink: mine.py:Greedy on graphs, shrunk','UNKNOWN','','','unknown','FINISHED',1797855144063,1797855144113,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/b8ee364cefc14332a35cecac925d69ea/artifacts',1,NULL);
INSERT INTO "runs" VALUES('50a6049028a94203bd6bde7b5571d2a5','verify: bound.json','UNKNOWN','','','unknown','FINISHED',1797855147835,1797855147884,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/50a6049028a94203bd6bde7b5571d2a5/artifacts',2,NULL);
INSERT INTO "runs" VALUES('a54845291098487b9345473a481eefe2','compare: eager with linear','UNKNOWN','','','unknown','FINISHED',1797855152212,1797855152255,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/a54845291098487b9345473a481eefe2/artifacts',3,NULL);
INSERT INTO "runs" VALUES('ff180c2fa2454ee594d1b4251cac92eb','eager-on-ladder-dec21-839d','UNKNOWN','','','unknown','FINISHED',1797855152511,1797855154158,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/ff180c2fa2454ee594d1b4251cac92eb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('dc40bbeece64455faeb9684cb480f175','compare: eager with linear','UNKNOWN','','','unknown','FINISHED',1797855154277,1797855154299,'','active','file:///the-frozen-folder/mlruns/artifacts/guarantee/dc40bbeece64455faeb9684cb480f175/artifacts',3,NULL);
INSERT INTO "runs" VALUES('c989c7a93a154046bbd77a31c7e6d884','plan','UNKNOWN','','','unknown','FINISHED',1797855157933,1797855165582,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/c989c7a93a154046bbd77a31c7e6d884/artifacts',1,NULL);
INSERT INTO "runs" VALUES('49f41b0f3ad2448c8f62f62c6a2f1de5','plan-eager-linear-on-triangle-stages-seed0','UNKNOWN','','','unknown','FINISHED',1797855157980,1797855162971,'','active','file:///the-frozen-folder/mlruns/artifacts/attack/49f41b0f3ad2448c8f62f62c6a2f1de5/artifacts',1,NULL);
INSERT INTO "runs" VALUES('bdc32999848a4767b7a73533b545d295','plan','UNKNOWN','','','unknown','FINISHED',1797855163173,1797855165595,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/bdc32999848a4767b7a73533b545d295/artifacts',2,NULL);
INSERT INTO "runs" VALUES('fbee107228e346259b2d564a57d01bca','plan-any-on-triangle-stages-seed0','UNKNOWN','','','unknown','FINISHED',1797855163217,1797855165554,'','active','file:///the-frozen-folder/mlruns/artifacts/bound/fbee107228e346259b2d564a57d01bca/artifacts',2,NULL);
INSERT INTO "runs" VALUES('cf6635557b284c24a1e9f432823964dd','reproduce','UNKNOWN','','','unknown','FINISHED',1797855211703,1797855211777,'','active','file:///the-frozen-folder/mlruns/artifacts/reproduction/cf6635557b284c24a1e9f432823964dd/artifacts',5,NULL);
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
INSERT INTO "tags" VALUES('claim','attack','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('algorithm','eager','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('pricing','power:0.5','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('variant','161566cebc31','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('source','ladder','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('key','75009878b694e91274ff0a003681070f','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.python','3.11.7','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.numba','0.68.1','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.ray','2.61.0','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('mlflow.runName','attack','3650ed37486843e29b6327dd80af7307');
INSERT INTO "tags" VALUES('claim','bound','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('algorithm','any','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('source','triangle-stages','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('key','953b7b820d0d9a74869e0b027db04c43','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.python','3.11.7','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.numba','0.68.1','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.ray','2.61.0','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('mlflow.runName','bound','68c7131a46cc4bd091eb5adc466b13b8');
INSERT INTO "tags" VALUES('claim','bound','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('algorithm','any','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('source','forked-stages','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('key','6043cccb88ecccc17954b784ec7d5571','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.python','3.11.7','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.numba','0.68.1','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.ray','2.61.0','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('mlflow.runName','forked','7af373c9c0ce4248987724f4f8c7d563');
INSERT INTO "tags" VALUES('claim','attack','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('algorithm','mine.py:Halves','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('variant','3fab1fdb57cd','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('source','graphs','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('key','87a55aa9116ed5ee5a68b9de0e224752','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.python','3.11.7','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.numba','0.68.1','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.ray','2.61.0','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('mlflow.runName','own-algorithm','b0c329d5f39f4971b09ab352d248d9b5');
INSERT INTO "tags" VALUES('claim','attack','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('algorithm','water-filling','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('pricing','optimized','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('source','staircase.py:Staircase','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('key','df584788a8b493f56a9138308f9ce85b','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.python','3.11.7','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.numba','0.68.1','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.ray','2.61.0','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('mlflow.runName','own-family','1b3a28f5871e49b582a03193240d2d40');
INSERT INTO "tags" VALUES('claim','guarantee','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('algorithm','history','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('pricing','pricing.json','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('variant','1d8c36ecc17b','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('source','optimize','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.python','3.11.7','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.numba','0.68.1','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.ray','2.61.0','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('mlflow.runName','optimize: history with pricing.json','6f5ba92062844caba0c9bf06fb5a560e');
INSERT INTO "tags" VALUES('claim','guarantee','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('algorithm','water-filling','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('pricing','pricing-with-curve.json','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('source','optimize','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.python','3.11.7','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.numba','0.68.1','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.ray','2.61.0','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('mlflow.runName','optimize: water-filling with pricing-with-curve.json','a762b07c13fa43059542ad1b367119dc');
INSERT INTO "tags" VALUES('claim','guarantee','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('algorithm','eager','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('pricing','power:2','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('variant','949e62cbbd87','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('source','show','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.python','3.11.7','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.ray','2.61.0','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('mlflow.runName','show: eager with power:2','c1d06c5a30954f4da3f54b0b2259ed3e');
INSERT INTO "tags" VALUES('claim','attack','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('algorithm','history','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('pricing','pricing.json','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('variant','1d8c36ecc17b','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('source','ladder','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('key','b4ce123badc987c3e61f0f172d3bf85e','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.python','3.11.7','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.numba','0.68.1','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.ray','2.61.0','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('mlflow.runName','history-on-ladder-dec21-2689','ef165bb4af7544a1a135f78b7cf6e496');
INSERT INTO "tags" VALUES('claim','attack','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('algorithm','ranking','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('source','chain','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('key','59a28522ac796471254ae6bfcba56324','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.python','3.11.7','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.numba','0.68.1','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.ray','2.61.0','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('mlflow.runName','ranking-on-chain-dec21-cecb','f496edab57f542c5bd7b9b5941231582');
INSERT INTO "tags" VALUES('claim','attack','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('algorithm','mine.py:Greedy','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('variant','3fab1fdb57cd','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('source','graphs','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('key','a0ced365aeaa615f1b5183efbb5012f7','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.python','3.11.7','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.numba','0.68.1','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.ray','2.61.0','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('mlflow.runName','Greedy-on-graphs-dec21-238c','aa3247e06bfc4b4ab2941f48bc4bf023');
INSERT INTO "tags" VALUES('claim','bound','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('algorithm','any','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('source','forked-stages','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.python','3.11.7','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.numba','0.68.1','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.ray','2.61.0','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('mlflow.runName','bound: forked-stages','306b0e3558b2404cb00da3aae1912791');
INSERT INTO "tags" VALUES('claim','blind bound','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('algorithm','any','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('source','h-curve','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.python','3.11.7','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.numba','0.68.1','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.ray','2.61.0','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('mlflow.runName','bound: h-curve','54b425aeac854b85b839180a04ac493c');
INSERT INTO "tags" VALUES('claim','attack','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('algorithm','eager','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('pricing','linear','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('source','instance.json','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.python','3.11.7','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.numba','0.68.1','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.ray','2.61.0','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('mlflow.runName','run: eager on instance.json','703de7532051414d9dcbb4054ca0e738');
INSERT INTO "tags" VALUES('claim','attack','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('algorithm','ranking','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('source','instance.json','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.python','3.11.7','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.numba','0.68.1','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.ray','2.61.0','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('mlflow.runName','run: ranking on instance.json','9baeec307a4443ada53b83b7d7b27277');
INSERT INTO "tags" VALUES('claim','attack','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('algorithm','mine.py:Greedy','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('variant','3fab1fdb57cd','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('source','graphs, shrunk','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.python','3.11.7','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.numba','0.68.1','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.ray','2.61.0','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('mlflow.runName','shrink: mine.py:Greedy on graphs, shrunk','b8ee364cefc14332a35cecac925d69ea');
INSERT INTO "tags" VALUES('claim','bound','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('algorithm','any','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('source','bound.json','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.python','3.11.7','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.numba','0.68.1','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.ray','2.61.0','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('mlflow.runName','verify: bound.json','50a6049028a94203bd6bde7b5571d2a5');
INSERT INTO "tags" VALUES('claim','guarantee','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('algorithm','eager','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('pricing','linear','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('source','compare','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.python','3.11.7','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.numba','0.68.1','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.ray','2.61.0','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear','a54845291098487b9345473a481eefe2');
INSERT INTO "tags" VALUES('claim','attack','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('algorithm','eager','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('pricing','linear','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('source','ladder','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('key','62c37415ade8c743f609ef0186ca54d3','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.python','3.11.7','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.numba','0.68.1','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.ray','2.61.0','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('mlflow.runName','eager-on-ladder-dec21-839d','ff180c2fa2454ee594d1b4251cac92eb');
INSERT INTO "tags" VALUES('claim','guarantee','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('algorithm','eager','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('source','compare','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.python','3.11.7','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.numba','0.68.1','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.ray','2.61.0','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('mlflow.runName','compare: eager with linear','dc40bbeece64455faeb9684cb480f175');
INSERT INTO "tags" VALUES('claim','attack','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('source','campaign','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('key','ec11017321fc4247d9fbb11b2551c30006018f7c6b53e00ee276abc09b36280f','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.python','3.11.7','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.ray','2.61.0','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('mlflow.runName','plan','c989c7a93a154046bbd77a31c7e6d884');
INSERT INTO "tags" VALUES('claim','attack','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('algorithm','eager','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('pricing','linear','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('variant','f192dc7d8f8e','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('source','triangle-stages','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('key','f66562abb6c7c7a52a391ae27a3a2219','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c989c7a93a154046bbd77a31c7e6d884','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.python','3.11.7','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.numba','0.68.1','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.ray','2.61.0','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('mlflow.runName','plan-eager-linear-on-triangle-stages-seed0','49f41b0f3ad2448c8f62f62c6a2f1de5');
INSERT INTO "tags" VALUES('claim','bound','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('source','campaign','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('key','ec11017321fc4247d9fbb11b2551c30006018f7c6b53e00ee276abc09b36280f','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.python','3.11.7','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.numba','0.68.1','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.ray','2.61.0','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('mlflow.runName','plan','bdc32999848a4767b7a73533b545d295');
INSERT INTO "tags" VALUES('claim','bound','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('algorithm','any','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('source','triangle-stages','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('key','f748b070f484897e7a858788c616a3a9','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('mlflow.parentRunId','bdc32999848a4767b7a73533b545d295','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.python','3.11.7','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.numba','0.68.1','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.ray','2.61.0','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('mlflow.runName','plan-any-on-triangle-stages-seed0','fbee107228e346259b2d564a57d01bca');
INSERT INTO "tags" VALUES('claim','reproduction','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('mlflow.source.name','adversary','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.python','3.11.7','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.matching-adversary','0.1.0','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.numba','0.68.1','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.cmaes','0.13.1','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.ray','2.61.0','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('version.highspy','1.16.1','cf6635557b284c24a1e9f432823964dd');
INSERT INTO "tags" VALUES('mlflow.runName','reproduce','cf6635557b284c24a1e9f432823964dd');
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
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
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
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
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
