package menu

import (
	"github.com/eveui/eveui/apps/kiosk/internal/art"
	"github.com/eveui/eveui/apps/kiosk/internal/lang"
)

type category struct {
	name         lang.Text
	color        art.Color
	flavours     *[flavoursEach]flavour
	firstFlavour int
	extras       [MaxExtras]Option
	dishes       [dishesEach]dish
}

type dish struct {
	name  lang.Text
	look  art.Dish
	price lang.Cents
}

type flavour struct {
	name      lang.Text // in German, as it starts a compound
	color     art.Color
	surcharge lang.Cents
}

var (
	cheese    = Option{"cheese", lang.Text{"Cheese", "Käse", "Сыр"}, 80}
	bacon     = Option{"bacon", lang.Text{"Bacon", "Bacon", "Бекон"}, 120}
	egg       = Option{"egg", lang.Text{"Egg", "Ei", "Яйцо"}, 90}
	avocado   = Option{"avocado", lang.Text{"Avocado", "Avocado", "Авокадо"}, 140}
	dip       = Option{"dip", lang.Text{"Dip", "Dip", "Соус"}, 50}
	ice       = Option{"ice", lang.Text{"Ice", "Eiswürfel", "Лёд"}, 0}
	mint      = Option{"mint", lang.Text{"Mint", "Minze", "Мята"}, 30}
	cream     = Option{"cream", lang.Text{"Cream", "Sahne", "Сливки"}, 50}
	syrup     = Option{"syrup", lang.Text{"Syrup", "Sirup", "Сироп"}, 40}
	sprinkles = Option{"sprinkles", lang.Text{"Sprinkles", "Streusel", "Посыпка"}, 30}
)

var categories = [Categories]category{
	{lang.Text{"Burgers", "Burger", "Бургеры"}, 0xE52, &savoury, 0, [...]Option{cheese, bacon}, [...]dish{
		{lang.Text{"Burger", "Burger", "Бургер"}, art.Burger, 590},
		{lang.Text{"Chicken", "Chicken", "Чикен"}, art.ChickenBurger, 620},
		{lang.Text{"Hot Dog", "Hotdog", "Хот-дог"}, art.HotDog, 420},
		{lang.Text{"Double", "Double", "Дабл"}, art.DoubleBurger, 790},
		{lang.Text{"Veggie", "Veggie", "Вегги"}, art.VeggieBurger, 640},
	}},
	{lang.Text{"Street food", "Streetfood", "Стритфуд"}, 0x4B5, &savoury, 3, [...]Option{cheese, avocado}, [...]dish{
		{lang.Text{"Slice", "Pizzaecke", "Пиццетта"}, art.Slice, 340},
		{lang.Text{"Taco", "Taco", "Тако"}, art.Taco, 390},
		{lang.Text{"Pizza", "Pizza", "Пицца"}, art.Pizza, 890},
		{lang.Text{"Wrap", "Wrap", "Ролл"}, art.Wrap, 560},
		{lang.Text{"Sandwich", "Sandwich", "Сэндвич"}, art.Sandwich, 480},
	}},
	{lang.Text{"Bowls", "Bowls", "Боулы"}, 0x2AB, &savoury, 1, [...]Option{egg, avocado}, [...]dish{
		{lang.Text{"Ramen", "Ramen", "Рамен"}, art.Ramen, 940},
		{lang.Text{"Salad", "Salat", "Салат"}, art.Salad, 690},
		{lang.Text{"Poke", "Poke", "Поке"}, art.Poke, 990},
		{lang.Text{"Soup", "Suppe", "Суп"}, art.Soup, 490},
		{lang.Text{"Rice", "Reis", "Рис"}, art.Rice, 740},
	}},
	{lang.Text{"Sides", "Beilagen", "Закуски"}, 0xE33, &savoury, 1, [...]Option{dip, cheese}, [...]dish{
		{lang.Text{"Fries", "Pommes", "Фри"}, art.Fries, 290},
		{lang.Text{"Nuggets", "Nuggets", "Наггетсы"}, art.Nuggets, 440},
		{lang.Text{"Rings", "Ringe", "Кольца"}, art.Rings, 340},
		{lang.Text{"Wings", "Wings", "Крылья"}, art.Wings, 540},
		{lang.Text{"Nachos", "Nachos", "Начос"}, art.Nachos, 390},
	}},
	{lang.Text{"Cold drinks", "Kaltes", "Напитки"}, 0x39E, &sweet, 0, [...]Option{ice, mint}, [...]dish{
		{lang.Text{"Lemonade", "Limo", "Лимонад"}, art.Lemonade, 290},
		{lang.Text{"Shake", "Shake", "Шейк"}, art.Shake, 420},
		{lang.Text{"Soda", "Soda", "Содовая"}, art.Soda, 240},
		{lang.Text{"Smoothie", "Smoothie", "Смузи"}, art.Smoothie, 440},
		{lang.Text{"Bubble Tea", "Bubble-Tea", "Бабл-ти"}, art.BubbleTea, 460},
	}},
	{lang.Text{"Hot drinks", "Heißes", "Кофе и чай"}, 0xFA2, &sweet, 5, [...]Option{cream, syrup}, [...]dish{
		{lang.Text{"Coffee", "Kaffee", "Кофе"}, art.Coffee, 260},
		{lang.Text{"Latte", "Latte", "Латте"}, art.Latte, 360},
		{lang.Text{"Tea", "Tee", "Чай"}, art.Tea, 240},
		{lang.Text{"Cocoa", "Kakao", "Какао"}, art.Cocoa, 320},
		{lang.Text{"Mocha", "Mokka", "Мокко"}, art.Mocha, 380},
	}},
	{lang.Text{"Bakery", "Gebäck", "Выпечка"}, 0xE5A, &sweet, 1, [...]Option{cream, sprinkles}, [...]dish{
		{lang.Text{"Donut", "Donut", "Пончик"}, art.Donut, 190},
		{lang.Text{"Cupcake", "Cupcake", "Капкейк"}, art.Cupcake, 290},
		{lang.Text{"Cake", "Torte", "Торт"}, art.Cake, 390},
		{lang.Text{"Croissant", "Croissant", "Круассан"}, art.Croissant, 220},
		{lang.Text{"Macarons", "Macarons", "Макарон"}, art.Macarons, 340},
	}},
	{lang.Text{"Ice cream", "Eis", "Мороженое"}, 0x96E, &sweet, 3, [...]Option{syrup, sprinkles}, [...]dish{
		{lang.Text{"Cone", "Eistüte", "Рожок"}, art.Cone, 240},
		{lang.Text{"Sundae", "Eisbecher", "Сандей"}, art.Sundae, 440},
		{lang.Text{"Lolly", "Stieleis", "Эскимо"}, art.Lolly, 190},
		{lang.Text{"Swirl", "Softeis", "Пломбир"}, art.Swirl, 260},
		{lang.Text{"Sorbet", "Sorbet", "Сорбет"}, art.Sorbet, 320},
	}},
}

var savoury = [flavoursEach]flavour{
	{lang.Text{"BBQ", "BBQ", "Барбекю"}, 0xB42, 0},
	{lang.Text{"Chilli", "Chili", "Чили"}, 0xE32, 0},
	{lang.Text{"Cheddar", "Cheddar", "Чеддер"}, 0xFA1, 40},
	{lang.Text{"Pesto", "Pesto", "Песто"}, 0x5A3, 50},
	{lang.Text{"Truffle", "Trüffel", "Трюфель"}, 0x754, 150},
	{lang.Text{"Teriyaki", "Teriyaki", "Терияки"}, 0x943, 50},
	{lang.Text{"Curry", "Curry", "Карри"}, 0xEA1, 20},
	{lang.Text{"Garlic", "Knoblauch", "Чеснок"}, 0xDB8, 0},
	{lang.Text{"Jalapeño", "Jalapeño", "Халапеньо"}, 0x493, 30},
	{lang.Text{"Tomato", "Tomaten", "Томат"}, 0xE43, 0},
	{lang.Text{"Mustard", "Senf", "Горчица"}, 0xDB2, 0},
	{lang.Text{"Pepper", "Pfeffer", "Перец"}, 0x655, 10},
	{lang.Text{"Herb", "Kräuter", "Травы"}, 0x4A6, 10},
	{lang.Text{"Paprika", "Paprika", "Паприка"}, 0xE62, 10},
	{lang.Text{"Olive", "Oliven", "Олива"}, 0x893, 40},
	{lang.Text{"Kimchi", "Kimchi", "Кимчи"}, 0xD42, 60},
	{lang.Text{"Sesame", "Sesam", "Кунжут"}, 0xDA6, 20},
	{lang.Text{"Beetroot", "Rote-Bete", "Свёкла"}, 0xB36, 30},
	{lang.Text{"Mushroom", "Pilz", "Грибы"}, 0xA76, 60},
	{lang.Text{"Onion", "Zwiebel", "Лук"}, 0xC78, 0},
	{lang.Text{"Wasabi", "Wasabi", "Васаби"}, 0x8C4, 50},
	{lang.Text{"Salsa", "Salsa", "Сальса"}, 0xE53, 30},
	{lang.Text{"Miso", "Miso", "Мисо"}, 0xC83, 50},
	{lang.Text{"Ranch", "Ranch", "Ранч"}, 0xCC9, 20},
	{lang.Text{"Tikka", "Tikka", "Тикка"}, 0xF72, 50},
}

var sweet = [flavoursEach]flavour{
	{lang.Text{"Orange", "Orangen", "Апельсин"}, 0xF92, 0},
	{lang.Text{"Strawberry", "Erdbeer", "Клубника"}, 0xF68, 20},
	{lang.Text{"Chocolate", "Schoko", "Шоколад"}, 0x853, 20},
	{lang.Text{"Pistachio", "Pistazien", "Фисташка"}, 0x9C6, 60},
	{lang.Text{"Blueberry", "Blaubeer", "Черника"}, 0x76D, 40},
	{lang.Text{"Caramel", "Karamell", "Карамель"}, 0xD83, 20},
	{lang.Text{"Cherry", "Kirsch", "Вишня"}, 0xD24, 30},
	{lang.Text{"Mint", "Minz", "Мята"}, 0x5DA, 0},
	{lang.Text{"Mango", "Mango", "Манго"}, 0xFB2, 40},
	{lang.Text{"Vanilla", "Vanille", "Ваниль"}, 0xED9, 0},
	{lang.Text{"Raspberry", "Himbeer", "Малина"}, 0xE47, 40},
	{lang.Text{"Lemon", "Zitronen", "Лимон"}, 0xFD3, 0},
	{lang.Text{"Matcha", "Matcha", "Матча"}, 0x7B4, 70},
	{lang.Text{"Peach", "Pfirsich", "Персик"}, 0xFA7, 20},
	{lang.Text{"Plum", "Pflaumen", "Слива"}, 0x94A, 20},
	{lang.Text{"Coconut", "Kokos", "Кокос"}, 0x6CD, 30},
	{lang.Text{"Hazelnut", "Haselnuss", "Фундук"}, 0xB74, 40},
	{lang.Text{"Lime", "Limetten", "Лайм"}, 0x9D3, 0},
	{lang.Text{"Lavender", "Lavendel", "Лаванда"}, 0xA8E, 50},
	{lang.Text{"Honey", "Honig", "Мёд"}, 0xEA2, 20},
	{lang.Text{"Apple", "Apfel", "Яблоко"}, 0x7C4, 0},
	{lang.Text{"Melon", "Melonen", "Дыня"}, 0xFC6, 20},
	{lang.Text{"Cinnamon", "Zimt", "Корица"}, 0xB63, 10},
	{lang.Text{"Banana", "Bananen", "Банан"}, 0xFD5, 10},
	{lang.Text{"Rose", "Rosen", "Роза"}, 0xF9B, 50},
}
