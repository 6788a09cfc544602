package org.keelmark.core;

import java.util.UUID;

/** Published within a transaction; open pages hear of it once that has committed. */
public record ProjectChanged(UUID projectId) {}
