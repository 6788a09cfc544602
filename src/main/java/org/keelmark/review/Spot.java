package org.keelmark.review;

import jakarta.persistence.Embeddable;

/** Where a comment is pinned: a point or a box, in the PDF units of the unrotated page. */
@Embeddable
public record Spot(Integer page, Double x, Double y, Double width, Double height) {}
