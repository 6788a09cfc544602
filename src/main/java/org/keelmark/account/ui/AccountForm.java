package org.keelmark.account.ui;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.keelmark.identity.Account;
import org.keelmark.identity.AccountDetails;
import org.keelmark.identity.Organisation;
import org.keelmark.identity.Role;
import org.keelmark.rules.Discipline;

/** What the admin may enter and later change of an account. */
final class AccountForm extends Div {
  private final TextField name = new TextField("Name");
  private final TextField email = new TextField("Mail address");
  private final CheckboxGroup<Role> roles = new CheckboxGroup<>("Roles");
  private final CheckboxGroup<Discipline> disciplines = new CheckboxGroup<>("Disciplines");

  AccountForm() {
    addClassName("km-form");
    roles.setItemLabelGenerator(Role::label);
    roles.setVisible(false);
    disciplines.setItemLabelGenerator(Discipline::label);
    disciplines.setItems(Discipline.values());
    disciplines.setVisible(false);
    roles.addValueChangeListener(
        change -> disciplines.setVisible(change.getValue().contains(Role.SURVEYOR)));
    add(name, email, roles, disciplines);
  }

  AccountForm(Account account) {
    this();
    offerRolesOf(account.organisation());
    name.setValue(account.name());
    email.setValue(account.email());
    roles.setValue(account.details().roles());
    disciplines.setValue(account.details().disciplines());
  }

  void offerRolesOf(Organisation organisation) {
    List<Role> offered =
        Stream.of(Role.values()).filter(role -> role.home() == organisation.kind()).toList();
    roles.setItems(offered);
    roles.setValue(offered.size() == 1 ? Set.copyOf(offered) : Set.of());
    roles.setVisible(true);
  }

  AccountDetails details(String username, Organisation organisation) {
    return new AccountDetails(
        username,
        name.getValue(),
        email.getValue(),
        organisation.id(),
        roles.getValue(),
        disciplines.isVisible() ? disciplines.getValue() : Set.of());
  }
}
