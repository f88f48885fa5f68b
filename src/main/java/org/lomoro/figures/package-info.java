/**
 * Charts and maps as plain data, which are drawn as SVG and tabulated as CSV. It knows nothing of
 * runs or benchmarks, and needs no browser or fonts.
 */
package org.lomoro.figures;
