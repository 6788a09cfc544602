package org.keelmark.review.ui;

import com.vaadin.flow.spring.annotation.SpringComponent;
import org.keelmark.review.CommentImport;
import org.keelmark.review.CommentPictures;
import org.keelmark.review.CommentPlaces;
import org.keelmark.review.Comments;
import org.keelmark.review.StandardTexts;
import org.keelmark.review.Threads;
import org.keelmark.submission.Revisions;

/** What the parts of a revision's page call on for its comments. */
@SpringComponent
record CommentServices(
    Revisions revisions,
    Comments comments,
    Threads threads,
    CommentPlaces places,
    CommentPictures pictures,
    CommentImport imports,
    StandardTexts texts) {}
