name_taken:
  en: |-
    {name} is taken to be your own quantity, so the built-in one of that name is called {other} here and is not changed.
    To change the built-in one, leave the title out. To be rid of this note, rename yours.
  ru: |-
    {name} считается вашей собственной величиной, поэтому одноимённая встроенная называется здесь {other} и не изменена.
    Чтобы изменить встроенную, уберите title. Чтобы убрать это замечание, переименуйте свою.
name_needed:
  en: |-
    A method that includes this quantity needs the name {name} for its own, at {other}.
    Rename yours to use that method.
  ru: |-
    Методике, которая включает эту величину, имя {name} нужно для своей собственной: {other}.
    Чтобы пользоваться той методикой, переименуйте свою величину.
fault_not_met:
  en: "The rules have a fault that did not affect this calculation. {place}: {cause} `normativ check` lists them all."
  ru: "В правилах есть ошибка, не повлиявшая на этот расчёт. {place}: {cause} Все такие ошибки покажет `normativ check`."
