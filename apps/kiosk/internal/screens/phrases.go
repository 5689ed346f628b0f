package screens

import "github.com/eveui/eveui/apps/kiosk/internal/lang"

// What the screens say, in English, German and Russian.
var (
	saySlogan       = lang.Text{"Hungry?", "Hunger?", "Голодны?"}
	sayPitch        = lang.Text{"Fresh, fast and all yours.", "Frisch, schnell, ganz deins.", "Свежо, быстро, вкусно."}
	sayStart        = lang.Text{"Touch to order", "Jetzt bestellen", "Сделать заказ"}
	sayQuestion     = lang.Text{"What will it be?", "Was darf’s sein?", "Что желаете?"}
	sayEverything   = lang.Text{"Full menu", "Ganze Karte", "Всё меню"}
	sayBack         = lang.Text{"Back", "Zurück", "Назад"}
	sayClose        = lang.Text{"Close", "Schließen", "Закрыть"}
	saySearch       = lang.Text{"Search", "Suchen", "Поиск"}
	sayNothingFound = lang.Text{"Nothing found", "Nichts gefunden", "Ничего не найдено"}
	saySoldOut      = lang.Text{"Sold out", "Ausverkauft", "Закончилось"}
	sayFree         = lang.Text{"Free", "Gratis", "Бесплатно"}
	sayAdd          = lang.Text{"Add", "Hinzufügen", "Добавить"}
	sayAdded        = lang.Text{"Added to your order", "Zur Bestellung hinzugefügt", "Добавлено в заказ"}
	sayCartFull     = lang.Text{"That is too much for one order", "Das ist zu viel für eine Bestellung", "Слишком много для одного заказа"}
	sayCart         = lang.Text{"Your order", "Bestellung", "Ваш заказ"}
	sayCartEmpty    = lang.Text{"Nothing here yet", "Noch nichts gewählt", "Пока пусто"}
	sayBrowse       = lang.Text{"See the menu", "Zur Karte", "Открыть меню"}
	sayEatIn        = lang.Text{"Eat in", "Vor Ort", "В зале"}
	sayTakeAway     = lang.Text{"Take away", "To go", "С собой"}
	sayOrder        = lang.Text{"Order", "Bestellen", "Заказать"}
	saySending      = lang.Text{"Sending your order…", "Bestellung wird gesendet …", "Отправляем заказ…"}
	saySlow         = lang.Text{"This is taking too long. Please ask our staff.", "Das dauert zu lange. Bitte wende dich an unser Team.", "Что-то долго. Обратитесь к сотруднику."}
	sayNotSent      = lang.Text{"Your order was not sent", "Bestellung nicht gesendet", "Заказ не отправлен"}
	sayNotSentHelp  = lang.Text{"Try again, or ask our staff.", "Versuche es erneut oder wende dich an unser Team.", "Повторите или обратитесь к сотруднику."}
	sayRetry        = lang.Text{"Try again", "Erneut senden", "Повторить"}
	sayThanks       = lang.Text{"Thank you!", "Danke!", "Спасибо!"}
	sayNumber       = lang.Text{"Your number", "Deine Nummer", "Ваш номер"}
	sayPay          = lang.Text{"Show this code and pay at the counter.", "Zeige den Code und zahle an der Theke.", "Покажите код и оплатите на кассе."}
	sayTotal        = lang.Text{"Total", "Summe", "Итого"}
	sayDone         = lang.Text{"Done", "Fertig", "Готово"}
	sayStillThere   = lang.Text{"Still there?", "Noch da?", "Вы ещё здесь?"}
	sayWillReset    = lang.Text{"Your order is about to be cleared.", "Deine Bestellung wird gleich gelöscht.", "Заказ скоро будет сброшен."}
	sayCarryOn      = lang.Text{"Carry on", "Weiter", "Продолжить"}
	sayStartOver    = lang.Text{"Start over", "Neu starten", "Сбросить"}
	saySure         = lang.Text{"Clear your order?", "Bestellung löschen?", "Сбросить заказ?"}
	sayStaff        = lang.Text{"Staff", "Personal", "Персонал"}
	sayEnterPIN     = lang.Text{"Enter the PIN", "PIN eingeben", "Введите ПИН"}
	sayWrongPIN     = lang.Text{"Wrong PIN", "Falsche PIN", "Неверный ПИН"}
	sayLockedOut    = lang.Text{"Wait %d s", "%d s warten", "Подождите %d с"}
	sayToday        = lang.Text{"Today", "Heute", "Сегодня"}
	sayStock        = lang.Text{"Stock", "Bestand", "Наличие"}
	sayScreen       = lang.Text{"Screen", "Anzeige", "Экран"}
	sayTakings      = lang.Text{"Takings", "Umsatz", "Выручка"}
	sayOrders       = lang.Text{"Orders", "Bons", "Заказы"}
	sayFailed       = lang.Text{"Not sent", "Fehler", "Сбои"}
	sayBrightness   = lang.Text{"Brightness", "Helligkeit", "Яркость"}
	sayHealthy      = lang.Text{"Working", "In Ordnung", "В порядке"}
	sayFrames       = lang.Text{"Frames", "Bilder", "Кадры"}
	sayBusBytes     = lang.Text{"Sent, KiB", "Gesendet, KiB", "Передано, КиБ"}
	sayListWords    = lang.Text{"List words", "Listenwörter", "Слов в списке"}
	sayMemory       = lang.Text{"RAM_G, KiB", "RAM_G, KiB", "RAM_G, КиБ"}
	sayFaults       = lang.Text{"Faults", "Störungen", "Отказы"}
)
