/**
 */
package org.runoff.model.internal.study;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Economics</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Prices and discounting. A price index and a discount curve are data sources. Rates are yearly fractions.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.Economics#getPriceLevel <em>Price Level</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Economics#getFutureInflation <em>Future Inflation</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Economics#getDiscountRate <em>Discount Rate</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getEconomics()
 * @generated
 */
public class Economics extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getPriceLevel() <em>Price Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPriceLevel()
	 * @generated
	 * @ordered
	 */
	protected static final PriceLevel PRICE_LEVEL_EDEFAULT = PriceLevel.VALUATION;

	/**
	 * The cached value of the '{@link #getPriceLevel() <em>Price Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPriceLevel()
	 * @generated
	 * @ordered
	 */
	protected PriceLevel priceLevel = PRICE_LEVEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getFutureInflation() <em>Future Inflation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFutureInflation()
	 * @generated
	 * @ordered
	 */
	protected static final Double FUTURE_INFLATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFutureInflation() <em>Future Inflation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFutureInflation()
	 * @generated
	 * @ordered
	 */
	protected Double futureInflation = FUTURE_INFLATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getDiscountRate() <em>Discount Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiscountRate()
	 * @generated
	 * @ordered
	 */
	protected static final Double DISCOUNT_RATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDiscountRate() <em>Discount Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiscountRate()
	 * @generated
	 * @ordered
	 */
	protected Double discountRate = DISCOUNT_RATE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Economics()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.ECONOMICS;
	}

	/**
	 * Returns the value of the '<em><b>Price Level</b></em>' attribute.
	 * The default value is <code>"valuation"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.PriceLevel}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The prices that results are stated in when there is a price index.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Price Level</em>' attribute.
	 * @see org.runoff.model.internal.study.PriceLevel
	 * @see #setPriceLevel(PriceLevel)
	 * @see org.runoff.model.internal.study.StudyPackage#getEconomics_PriceLevel()
	 * @generated
	 */
	public PriceLevel getPriceLevel()
	{
		return priceLevel;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Economics#getPriceLevel <em>Price Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPriceLevel the new value of the '<em>Price Level</em>' attribute.
	 * @see org.runoff.model.internal.study.PriceLevel
	 * @see #getPriceLevel()
	 * @generated
	 */
	public void setPriceLevel(PriceLevel newPriceLevel)
	{
		PriceLevel oldPriceLevel = priceLevel;
		priceLevel = newPriceLevel == null ? PRICE_LEVEL_EDEFAULT : newPriceLevel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ECONOMICS__PRICE_LEVEL, oldPriceLevel, priceLevel));
	}

	/**
	 * Returns the value of the '<em><b>Future Inflation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Raises each future payment from today's prices to those of the middle of its period.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Future Inflation</em>' attribute.
	 * @see #setFutureInflation(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEconomics_FutureInflation()
	 * @generated
	 */
	public Double getFutureInflation()
	{
		return futureInflation;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Economics#getFutureInflation <em>Future Inflation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFutureInflation the new value of the '<em>Future Inflation</em>' attribute.
	 * @see #getFutureInflation()
	 * @generated
	 */
	public void setFutureInflation(Double newFutureInflation)
	{
		Double oldFutureInflation = futureInflation;
		futureInflation = newFutureInflation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ECONOMICS__FUTURE_INFLATION, oldFutureInflation, futureInflation));
	}

	/**
	 * Returns the value of the '<em><b>Discount Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A flat rate, in place of a discount curve.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Discount Rate</em>' attribute.
	 * @see #setDiscountRate(Double)
	 * @see org.runoff.model.internal.study.StudyPackage#getEconomics_DiscountRate()
	 * @generated
	 */
	public Double getDiscountRate()
	{
		return discountRate;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Economics#getDiscountRate <em>Discount Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDiscountRate the new value of the '<em>Discount Rate</em>' attribute.
	 * @see #getDiscountRate()
	 * @generated
	 */
	public void setDiscountRate(Double newDiscountRate)
	{
		Double oldDiscountRate = discountRate;
		discountRate = newDiscountRate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.ECONOMICS__DISCOUNT_RATE, oldDiscountRate, discountRate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.ECONOMICS__PRICE_LEVEL:
				return getPriceLevel();
			case StudyPackage.ECONOMICS__FUTURE_INFLATION:
				return getFutureInflation();
			case StudyPackage.ECONOMICS__DISCOUNT_RATE:
				return getDiscountRate();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.ECONOMICS__PRICE_LEVEL:
				setPriceLevel((PriceLevel)newValue);
				return;
			case StudyPackage.ECONOMICS__FUTURE_INFLATION:
				setFutureInflation((Double)newValue);
				return;
			case StudyPackage.ECONOMICS__DISCOUNT_RATE:
				setDiscountRate((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.ECONOMICS__PRICE_LEVEL:
				setPriceLevel(PRICE_LEVEL_EDEFAULT);
				return;
			case StudyPackage.ECONOMICS__FUTURE_INFLATION:
				setFutureInflation(FUTURE_INFLATION_EDEFAULT);
				return;
			case StudyPackage.ECONOMICS__DISCOUNT_RATE:
				setDiscountRate(DISCOUNT_RATE_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.ECONOMICS__PRICE_LEVEL:
				return priceLevel != PRICE_LEVEL_EDEFAULT;
			case StudyPackage.ECONOMICS__FUTURE_INFLATION:
				return FUTURE_INFLATION_EDEFAULT == null ? futureInflation != null : !FUTURE_INFLATION_EDEFAULT.equals(futureInflation);
			case StudyPackage.ECONOMICS__DISCOUNT_RATE:
				return DISCOUNT_RATE_EDEFAULT == null ? discountRate != null : !DISCOUNT_RATE_EDEFAULT.equals(discountRate);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (priceLevel: ");
		result.append(priceLevel);
		result.append(", futureInflation: ");
		result.append(futureInflation);
		result.append(", discountRate: ");
		result.append(discountRate);
		result.append(')');
		return result.toString();
	}

} // Economics
