/** Times the product: whole runs, and single calls under JMH. */
package org.runoff.benchmarks;
