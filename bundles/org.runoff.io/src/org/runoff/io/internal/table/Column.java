package org.runoff.io.internal.table;

/** A column's position, counted from 0, and the name that messages give it. */
public record Column(int index, String name) {}
