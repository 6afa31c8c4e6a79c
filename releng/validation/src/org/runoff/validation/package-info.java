/** Holds BICH against the figures of Rosenlund (2012), against exact formulas, and against simulated outcomes. */
package org.runoff.validation;
