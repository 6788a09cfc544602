package org.keelmark.project.api;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.keelmark.core.Paged;
import org.keelmark.core.Paging;
import org.keelmark.core.RefusedException;
import org.keelmark.core.api.Api;
import org.keelmark.identity.Actor;
import org.keelmark.identity.Organisation;
import org.keelmark.project.Projects;
import org.keelmark.project.RuleBooks;
import org.keelmark.rules.register.Notation;
import org.keelmark.rules.register.Qualifier;
import org.keelmark.rules.register.Question;
import org.keelmark.rules.register.RuleBook;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What a lead chooses from to open a project: the parties, the rule books and their notations. */
@RestController
@RequestMapping(Api.V1)
class OfferApi {
  record OrganisationJson(UUID id, String name, Organisation.Kind kind) {}

  record RuleBookJson(String id, String title, String edition) {}

  record OfferedNotation(
      String id,
      String name,
      String description,
      String group,
      String clause,
      List<Qualifier> qualifiers,
      List<Question> questions) {
    static OfferedNotation of(RuleBook book, Notation notation) {
      return new OfferedNotation(
          notation.id(),
          notation.name(),
          notation.description(),
          notation.group(),
          notation.clause(),
          notation.qualifiers(),
          book.questions(Set.of(notation.id())));
    }
  }

  private final Projects projects;
  private final RuleBooks books;

  OfferApi(Projects projects, RuleBooks books) {
    this.projects = projects;
    this.books = books;
  }

  @GetMapping("/organisations")
  Paged<OrganisationJson> parties(Actor actor, Paging paging) {
    return paging
        .of(
            Stream.of(Organisation.Kind.YARD, Organisation.Kind.OWNER)
                .flatMap(kind -> projects.parties(actor, kind).stream())
                .toList())
        .map(each -> new OrganisationJson(each.id(), each.name(), each.kind()));
  }

  @GetMapping("/rulebooks")
  Paged<RuleBookJson> ruleBooks(Paging paging) {
    return paging
        .of(books.all())
        .map(book -> new RuleBookJson(book.id(), book.title(), book.edition()));
  }

  @GetMapping("/rulebooks/{id}/notations")
  Paged<OfferedNotation> notations(@PathVariable String id, Paging paging) {
    RuleBook book =
        books.all().stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow(RefusedException::notFound);
    return paging.of(book.notations()).map(notation -> OfferedNotation.of(book, notation));
  }
}
