/**
 * Judges true states against the rules of the mission, one class for each kind of rule. Plans and
 * events only explain a miss: they never change the verdict.
 */
package org.lomoro.record.audit;
