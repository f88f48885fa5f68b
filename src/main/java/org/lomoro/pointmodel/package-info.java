/**
 * The paper's model of a mission (II and III-C): point vehicles that fly their plans exactly, and a
 * coordinator that knows each target as far as its next junction. Only the embedded simulator runs
 * it.
 */
package org.lomoro.pointmodel;
