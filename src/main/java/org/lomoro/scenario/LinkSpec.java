package org.lomoro.scenario;

/**
 * The radio between the coordinator and each vehicle.
 *
 * @param lossRate the share of messages lost
 * @param duplicateRate the share of messages that arrive twice
 * @param delayS the most that a message is delayed; delays differ, so messages can reorder
 * @param timeoutS the silence after which either end counts the link as lost
 */
public record LinkSpec(double lossRate, double duplicateRate, double delayS, double timeoutS) {}
