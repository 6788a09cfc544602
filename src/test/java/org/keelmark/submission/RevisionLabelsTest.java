package org.keelmark.submission;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionLabelsTest {
  @ParameterizedTest
  @CsvSource({
    "B,C,true",
    "b,C,true",
    "C,B,false",
    "Z,AA,true",
    "AA,Z,false",
    "2,10,true",
    "10,9,false",
    "P2,P10,true",
    "A,A1,true",
    "A1,A,false",
    "0,C,false",
    "A,3,false",
    "C1,P3,false",
    "A,P3,false",
    "final,Z,false"
  })
  void knowsWhenALabelGoesBackwards(String label, String replaced, boolean backwards) {
    assertThat(RevisionLabels.precedes(label, replaced)).isEqualTo(backwards);
  }
}
