/**
 * Runs on each vehicle: follows the latest plan with a model-predictive tracker, and keeps the
 * vehicle safe when the plan or the link fails. It knows nothing of the ground side but its
 * messages.
 */
package org.lomoro.executor;
