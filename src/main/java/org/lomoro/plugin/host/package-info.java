/**
 * Runs plug-in planners, each in a process of its own, and trusts nothing that they say. A jar is
 * run by {@code JarRunner}, which speaks the same protocol as a program in any other language.
 */
package org.lomoro.plugin.host;
