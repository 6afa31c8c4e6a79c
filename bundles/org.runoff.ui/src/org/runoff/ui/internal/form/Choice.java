package org.runoff.ui.internal.form;

/** One of the values that a drop-down list offers, with its name for the user. */
public record Choice<T>(T value, String name) {}
