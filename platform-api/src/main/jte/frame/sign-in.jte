@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param String model
<form class="form" method="post" action="/sign-in">
  <input type="hidden" name="_csrf" value="${visit.csrfToken()}">
  <div class="field wide">
    <label for="email">${visit.text("email")}</label>
    <input id="email" name="email" type="email" value="${model}" autocomplete="username" required>
  </div>
  <div class="field wide">
    <label for="password">${visit.text("password")}</label>
    <input id="password" name="password" type="password" autocomplete="current-password" required>
  </div>
  <div class="submit"><button class="button">${visit.text("sign-in")}</button></div>
</form>
