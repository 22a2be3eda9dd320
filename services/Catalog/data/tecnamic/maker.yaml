title: Tecnamic
