/** Compiles the page scripts, and an edition's own calculators for the JVM and the browser. */
@NullMarked
package org.kaocheng.edition.compile;

import org.jspecify.annotations.NullMarked;
