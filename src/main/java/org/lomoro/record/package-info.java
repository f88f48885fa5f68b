/**
 * The run record's entry points and values: the audit's verdict, the recorder, the report and the
 * export. The work is done in the sub-packages, none of which imports this one.
 */
package org.lomoro.record;
