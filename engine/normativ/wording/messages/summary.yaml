rows_left_out:
  ru: "Показаны строки с наибольшим {name}; ещё {count} — в выводе с --format json."
  en: "The rows with the largest {name} are shown; --format json has {count} more."
