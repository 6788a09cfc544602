package org.keelmark.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.keelmark.support.TestServer.bean;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("database")
@EnabledIfSystemProperty(named = "database", matches = "postgresql")
class SearchIndexTest {
  @Test
  void numbersTitlesAndCommentsAreIndexedWithFineStatistics() {
    String targets =
        "select attstattarget from pg_attribute where attrelid in ('revision_search'::regclass, 'comment_search'::regclass)";
    assertThat(bean(JdbcTemplate.class).queryForList(targets, Integer.class))
        .containsExactly(1000, 1000, 1000);
  }
}
