package org.keelmark.rules;

/** Why a document is submitted. */
public enum Purpose implements Choice {
  APPROVAL,
  INFORMATION
}
